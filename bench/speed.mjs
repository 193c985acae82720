// Times the jobs.
import _ from "lodash";
import assert from "node:assert";
import { Bench } from "tinybench";
import { BY_HAND, OURS } from "./contenders.mjs";
import { exercise, GROUPS } from "./jobs.mjs";

/** Contenders take turns, so that a busy spell on the machine does not fall on one of them. */
const ROUNDS = 5;

const median = (numbers) => _.sortBy(numbers)[numbers.length >> 1];

function checkAnswers({ name, runs }) {
  // Some peers give records with no prototype.
  const answerOf = (run) => Object.entries(run());
  const expected = answerOf(runs[BY_HAND]);
  for (const [contender, run] of Object.entries(runs)) {
    assert(_.isEqual(answerOf(run), expected), `${contender} gives another answer to "${name}"`);
  }
}

function measure({ name, runs, calls = 1 }) {
  const rounds = _.mapValues(runs, () => []);
  for (let round = 0; round < ROUNDS; round++) {
    const bench = new Bench({ time: 100, iterations: 3, warmupTime: 20, warmupIterations: 1, throws: true });
    for (const [contender, run] of Object.entries(runs)) bench.add(contender, run, { async: false });
    for (const task of bench.runSync()) rounds[task.name].push(task.result.latency.p50 / calls);
  }
  const { [OURS]: ours, [BY_HAND]: byHand, ...peers } = _.mapValues(rounds, median);
  const [peer, peerTime] = _.minBy(Object.entries(peers), 1);
  return { name, ours, byHand, peer: peer.split(" (")[0], peerTime, ratio: peerTime / ours };
}

/** Times in milliseconds, for the jobs whose group and name match `only`. */
export function measureSpeed(only) {
  exercise();
  return GROUPS.map(({ name, target, jobs }) => {
    const chosen = jobs().filter((job) => only.test(`${name}: ${job.name}`));
    const results = chosen.map((job) => {
      checkAnswers(job);
      const result = measure(job);
      console.log(`${result.ratio.toFixed(2).padStart(6)}x  ${result.peer.padEnd(11)}${job.name}`);
      return result;
    });
    const ratios = _.map(results, "ratio");
    return { name, target, results, mean: Math.exp(_.meanBy(ratios, Math.log)), lowest: _.min(ratios) };
  });
}
