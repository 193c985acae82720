// Reads one kind of source to every ending, and prints a line of JSON for each try: how the reading ended,
// and what it left behind. This is a program of its own, so that a test can see that it exits by itself.
//
// Usage: node run-endings.mjs FIXTURES_MODULE SOURCE_NAME SERVER_URL
//
// Each try has a new *fixture*, with connections of its own:
// - `open()` returns the source, and `numberOf(item)` returns the number of a row.
// - `start(source)`, if the driver has a way, opens the server's cursor without iterating.
// - `untilStalled()` resolves once the server holds back row `stallAt`, and `resume()` lets it go on.
// - `addRow()` is for a source that stalls because it has no more rows.
// - `countServerCursors()` asks the server what is still open.
// - `useConnection()` resolves if the connection is back in its pool and answers.
// - `disconnect()` closes the pool as a program would, and `dispose()` clears up the server's side.
import { randomUUID } from "node:crypto";
import { asyncQuery } from "transform";
import { endingsOf } from "./endings.mjs";
import { eventually, PATIENCE_MS, within } from "./waiting.mjs";

/** Some loops are known to leak, so they are not given long. That can only make the measure more lenient. */
const LOOP_PATIENCE_MS = 200;

const [fixturesModule, sourceName, url] = process.argv.slice(2);
const { FIXTURES } = await import(fixturesModule);

let strayErrors = [];
for (const event of ["uncaughtException", "unhandledRejection", "warning"]) {
  process.on(event, (error) => strayErrors.push(`${event}: ${error?.message}`));
}

/** Starts to read the source. Returns the promise of the outcome, and what is needed to abort the reading. */
async function startReading(fixture, ending, read) {
  const controller = new globalThis.AbortController();
  const abort = () => controller.abort(new Error("aborted"));
  let seenCount = 0;
  const see = (item) => {
    seenCount++;
    return fixture.numberOf(item);
  };
  const untilStalled = async () => {
    await eventually(() => seenCount >= ending.stallAt - 1);
    await fixture.untilStalled();
  };

  const source = fixture.open();
  if (ending.isStarted) await fixture.start?.(source);
  const outcome = read({ source, see, signal: controller.signal, abort, untilStalled }).then(
    (value) => ({ value }),
    // MongoDB's messages name the collection, which differs in each try.
    (error) => ({ error: error.code ?? error.message }),
  );
  if (ending.abortsWhenStalled) {
    await untilStalled();
    abort();
  }
  return { outcome };
}

/** Returns a phrase for each thing that the reading left behind. */
async function findLeftovers(fixture, limitMs) {
  const succeeds = (promise) =>
    within(
      promise.then(
        () => true,
        () => false,
      ),
      false,
      limitMs,
    );
  const isCursorGone = async () => (await fixture.countServerCursors()) === 0;

  const leftovers = [];
  // The connection goes first: once it is back, no command that could open a cursor is on its way.
  if (!(await succeeds(fixture.useConnection()))) leftovers.push("a busy connection");
  if (!(await eventually(isCursorGone, limitMs))) leftovers.push("a cursor on the server");
  if (!(await succeeds(fixture.disconnect()))) leftovers.push("a pool that does not close");
  return leftovers;
}

function createFixture({ failAt, stallAt, isFinite }) {
  return FIXTURES[sourceName](url, { name: randomUUID(), failAt, stallAt, isFinite });
}

/** A loop notices an abort only when the next row comes, so the server must go on before the loop can end. */
async function tryLoop(ending) {
  const fixture = await createFixture(ending);
  const reading = await startReading(fixture, ending, ending.loop);
  if (ending.abortsWhenStalled) {
    await fixture.resume();
    await fixture.addRow?.();
  }
  const outcome = await within(reading.outcome, "hangs");
  await fixture.resume();
  const leftovers = await findLeftovers(fixture, LOOP_PATIENCE_MS);
  await fixture.dispose();
  return { outcome, leftovers };
}

/** A query must settle while the server is still holding back its row. */
async function tryQuery(ending, query) {
  const fixture = await createFixture(ending);
  const reading = await startReading(fixture, ending, query);
  const outcome = await within(reading.outcome, "hangs");
  await fixture.resume();
  const leftovers = await findLeftovers(fixture, PATIENCE_MS);
  await fixture.dispose();
  return { outcome, leftovers };
}

async function report(endingName, reader, trying) {
  const result = await trying.catch((error) => ({ outcome: `the fixture failed: ${error.stack}` }));
  console.log(JSON.stringify({ ending: endingName, reader, ...result, strayErrors }));
  strayErrors = [];
}

for (const [endingName, ending] of Object.entries(endingsOf(asyncQuery))) {
  await report(endingName, "for await", tryLoop(ending));
  for (const [reader, query] of Object.entries(ending.queries)) {
    await report(endingName, reader, tryQuery(ending, query));
  }
}
