// Compiles the drivers' examples in docs/streams.md, and runs them against real servers. Those blocks have a
// file name after their language, which keeps them out of `npm test`.
import { expect } from "chai";
import { MongoClient } from "mongodb";
import { Client } from "pg";
import { filesOfPage } from "../support/manual.js";
import { hostFile, projectWithDrivers, runProgram, write } from "./consumer.js";
import { useMongo, usePostgres } from "./servers.js";

const EXAMPLES: Record<string, string> = filesOfPage("docs/streams.md");

/** The rows that the page says are in the table or collection `orders`. */
const ORDERS = [
  { shop: "north", total: 10.5 },
  { shop: "south", total: 4 },
  { shop: "north", total: 2.25 },
];

/** A line such as `totals; // => [1, 2]`. */
const CLAIM = /^\s*(\w+); \/\/ => (.*)$/gm;

/** Turns each claim into an assertion that prints a line when it has passed. */
function withChecks(example) {
  const checked = example.replace(CLAIM, 'deepStrictEqual($1, $2); console.log("checked");');
  return `import { deepStrictEqual } from "node:assert";\n${checked}`;
}

describe("the drivers' examples in the manual", () => {
  const postgres = usePostgres();
  const mongo = useMongo();
  let project;
  let compiler;

  before(async () => {
    const client = new Client({ connectionString: postgres.url });
    await client.connect();
    await client.query("create table orders (id serial, shop text, total numeric)");
    for (const { shop, total } of ORDERS) {
      await client.query("insert into orders (shop, total) values ($1, $2)", [shop, total]);
    }
    await client.end();

    const mongoClient = await MongoClient.connect(mongo.url);
    await mongoClient.db().collection("orders").insertMany(structuredClone(ORDERS));
    await mongoClient.close();

    project = projectWithDrivers();
    for (const [name, example] of Object.entries(EXAMPLES)) write(project, { [name]: withChecks(example) });
    const options = ["--strict", "--skipLibCheck", "--target", "es2023", "--module", "node20"];
    const tsc = hostFile("typescript-7/bin/tsc");
    compiler = await runProgram(project, [tsc, ...options, "--types", "node", ...Object.keys(EXAMPLES)]);
  });

  it("cover the four drivers", () => {
    expect(EXAMPLES).to.have.keys(
      "with-pg.mts",
      "with-postgres.mts",
      "with-mongodb.mts",
      "with-mongoose.mts",
    );
  });

  it("compile", () => {
    expect(compiler).to.deep.equal({ stdout: "", stderr: "", exit: 0 });
  });

  for (const [name, example] of Object.entries(EXAMPLES)) {
    it(`get the results shown in ${name}, and exit by themselves`, async () => {
      const env = { DATABASE_URL: postgres.url, MONGODB_URL: mongo.url };
      const { stdout, stderr, exit } = await runProgram(project, [name.replace(".mts", ".mjs")], { env });
      expect(exit, stderr).to.equal(0);
      expect(stdout).to.equal("checked\n".repeat(example.match(/\/\/ => /g).length));
    });
  }
});
