import { AbortController as OldAbortController } from "abort-controller";
import { expect } from "chai";
import { getEventListeners } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import { asyncQuery } from "../../../lib/index.js";
import { expectFailure } from "../../support/queries.js";

const thrown = new Error("mine");
const never = () => new Promise(() => undefined);
const twenty = (make) => Array.from({ length: 20 }, make);

describe("the signal of an async query", () => {
  const warnings = [];
  const note = (warning) => warnings.push(warning);
  before(() => process.on("warning", note));
  after(() => process.off("warning", note));

  it("has one listener for twenty passes, and aborts those that still run", async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const waiting = twenty(() => asyncQuery(never, { signal }).count());
    await Promise.all(twenty(() => asyncQuery(nextTurn([1]), { signal }).count()));
    expect(getEventListeners(signal, "abort")).to.have.length(1);

    controller.abort(thrown);
    const outcomes = await Promise.allSettled(waiting);
    expect(outcomes.map(({ reason }) => reason)).to.deep.equal(twenty(() => thrown));
    expect([getEventListeners(signal, "abort"), warnings]).to.deep.equal([[], []]);
  });

  it("has no listener between passes, and still aborts a later one", async () => {
    const controller = new AbortController();
    const { signal } = controller;
    await asyncQuery([1], { signal }).count();
    expect(getEventListeners(signal, "abort")).to.deep.equal([]);
    const later = asyncQuery(never, { signal }).count();
    controller.abort(thrown);
    await expectFailure(() => later, thrown);
  });

  it("reaches twenty function sources that each listen, with no warning", async () => {
    const controller = new AbortController();
    const reasons = [];
    const source = ({ signal }) => (signal.addEventListener("abort", () => reasons.push(signal.reason)), [1]);
    const rows = asyncQuery([], { signal: controller.signal }).concat(...twenty(() => source), never);
    const result = rows.count();
    controller.abort(thrown);
    await expectFailure(() => result, thrown);
    await nextTurn();
    expect([reasons, warnings]).to.deep.equal([twenty(() => thrown), []]);
  });

  it("rejects with an AbortError if it has no reason, during a pass and before one", async () => {
    const controller = new OldAbortController();
    const rows = asyncQuery(never, { signal: controller.signal });
    const during = rows.count();
    controller.abort();
    const outcomes = await Promise.allSettled([during, rows.count()]);
    expect(outcomes.map(({ reason }) => reason instanceof Error && reason.name)).to.deep.equal([
      "AbortError",
      "AbortError",
    ]);
  });
});
