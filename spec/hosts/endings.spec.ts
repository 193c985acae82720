// The law for streams, on real drivers and servers: however a pass ends, a query leaves its source no worse
// off than `for await` would. The table is every fixture in drivers/ against every ending in endings.mjs.
import { expect } from "chai";
import { projectWithDrivers, runProgram } from "./consumer.js";
import { endingsOf } from "./drivers/endings.mjs";
import { useMongo, usePostgres } from "./servers.js";

/** Only the names in the table are needed here. The queries run in drivers/run-endings.mjs. */
const ENDINGS: Record<string, { queries: object }> = endingsOf();

/** Each leak costs the program a long wait. This is enough for it to report a few dozen. */
const PROGRAM_TIMEOUT_MS = 400_000;

/**
 * Declares the tests of one kind of source.
 *
 * @param options.loopLeaksAfter - An ending after which `for await` is known to leave a cursor on the server.
 * @param options.node - The Node program to run it on, if not this one.
 */
function describeSource(source, { fixtures, server, loopLeaksAfter = undefined, node = undefined }) {
  describe(source, () => {
    let program;
    let reports;
    const reportOf = (ending, reader) => {
      const found = reports.find((report) => report.ending === ending && report.reader === reader);
      expect(found, `a report from the program, which wrote: ${program.stderr}`).to.be.an("object");
      return found;
    };

    before(async () => {
      const args = ["run-endings.mjs", fixtures, source, server.url];
      program = await runProgram(projectWithDrivers(), args, { timeout: PROGRAM_TIMEOUT_MS, node });
      reports = program.stdout.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));
    });

    for (const [ending, { queries }] of Object.entries(ENDINGS)) {
      for (const reader of Object.keys(queries)) {
        it(`ends as for await does, and leaves nothing open, after ${ending} (${reader})`, () => {
          const loop = reportOf(ending, "for await");
          const { outcome, leftovers, strayErrors } = reportOf(ending, reader);
          expect(loop.outcome, "the outcome of for await").to.be.an("object");
          expect({ outcome, leftovers, strayErrors }).to.deep.equal({
            outcome: loop.outcome,
            leftovers: [],
            strayErrors: [],
          });
        });
      }
    }

    it("lets the process exit by itself", () => {
      expect(program.exit, program.stderr).to.equal(0);
    });

    if (loopLeaksAfter) {
      it(`is seen to leak under for await after ${loopLeaksAfter}, so these checks can fail`, () => {
        expect(reportOf(loopLeaksAfter, "for await").leftovers).to.include("a cursor on the server");
      });
    }
  });
}

describe("an async query on PostgreSQL, over", () => {
  const postgres = { fixtures: "./postgres.mjs", server: usePostgres() };

  describeSource("a pg QueryStream", { ...postgres, loopLeaksAfter: "never being read" });
  describeSource("a postgres.js cursor", postgres);
});

describe("an async query on MongoDB, over", () => {
  const mongo = { fixtures: "./mongo.mjs", server: useMongo() };
  const driver = { ...mongo, loopLeaksAfter: "never being read, once the program has started it" };
  const mongoose = { ...mongo, loopLeaksAfter: "an early exit" };

  describeSource("a MongoDB find cursor", driver);
  describeSource("the stream() of a MongoDB find cursor", driver);
  describeSource("a MongoDB aggregation cursor", driver);
  describeSource("a MongoDB change stream", driver);
  describeSource("a Mongoose cursor", mongoose);
  describeSource("a Mongoose aggregation cursor", mongoose);

  // The iterator of a Node stream is a generator on Node 20, and closes with other timing on later versions.
  (process.env.CURRENT_NODE ? describe : describe.skip)("a Node stream on a current Node:", () => {
    describeSource("the stream() of a MongoDB find cursor", { ...driver, node: process.env.CURRENT_NODE });
  });
});
