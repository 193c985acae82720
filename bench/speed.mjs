// Times the jobs.
import _ from "lodash";
import assert from "node:assert";
import { Bench } from "tinybench";
import { BY_HAND, OURS } from "./contenders/common.mjs";
import { exercise, GROUPS } from "./jobs.mjs";

/** Contenders take turns, so that a busy spell on the machine does not fall on one of them. */
const ROUNDS = 9;

/** A peer that takes this many times as long as another in the first round sits out the rest. */
const OUT_AT = 2;

const median = (numbers) => _.sortBy(numbers)[numbers.length >> 1];

async function checkAnswers({ name, runs, answer = _.identity }) {
  // Some peers give records with no prototype, and none rounds a sum as we do.
  const plain = (result) =>
    typeof result === "number" ? result.toPrecision(11) : Object.entries(result ?? {});
  const expected = plain(answer(await runs[OURS]()));
  for (const [contender, run] of Object.entries(runs)) {
    assert(_.isEqual(plain(answer(await run())), expected), `${contender} gives another answer to "${name}"`);
  }
}

async function measure({ name, runs, calls = 1, isAsync = false }, count) {
  const rounds = _.mapValues(runs, () => []);
  for (let round = 0; round < count; round++) {
    const bench = new Bench({ time: 60, iterations: 3, warmupTime: 20, warmupIterations: 1, throws: true });
    const peersBest = _.min(_.map(_.omit(rounds, OURS, BY_HAND), 0));
    for (const [contender, run] of Object.entries(runs)) {
      const isOut = contender !== OURS && contender !== BY_HAND && rounds[contender][0] > OUT_AT * peersBest;
      if (!isOut) bench.add(contender, run, { async: isAsync });
    }
    for (const task of isAsync ? await bench.run() : bench.runSync())
      rounds[task.name].push(task.result.latency.p50 / calls);
  }
  // The machine's speed drifts from one round to the next, so a time is compared only with ours of the same round.
  const timeOf = (times) =>
    median(rounds[OURS]) * median(times.map((time, round) => time / rounds[OURS][round]));
  const { [OURS]: ours, [BY_HAND]: byHand, ...peers } = _.mapValues(rounds, timeOf);
  const [peer, peerTime] = _.minBy(Object.entries(peers), 1);
  return { name, ours, byHand, peer: peer.split(" (")[0], peerTime, ratio: peerTime / ours };
}

/** Times in milliseconds, for the jobs whose group and name match `only`. */
export async function measureSpeed(only, rounds = ROUNDS) {
  await exercise();
  const groups = [];
  for (const { name, target, jobs } of GROUPS) {
    const results = [];
    for (const job of jobs().filter((job) => only.test(`${name}: ${job.name}`))) {
      await checkAnswers(job);
      const result = await measure(job, rounds);
      const times = [result.ours, result.byHand]
        .map((time) => (time?.toPrecision(3) ?? "").padStart(9))
        .join("");
      console.log(
        `${result.ratio.toFixed(2).padStart(6)}x  ${result.peer.padEnd(11)}${times}  ${name}: ${job.name}`,
      );
      results.push(result);
    }
    const ratios = _.map(results, "ratio");
    groups.push({ name, target, results, mean: Math.exp(_.meanBy(ratios, Math.log)), lowest: _.min(ratios) });
  }
  return groups;
}
