// An average of numeric text is the number nearest to the exact quotient. PostgreSQL's `avg` on `numeric` is
// the reference, and pg gives both the column and the average as strings.
import { expect } from "chai";
import fc from "fast-check";
import { Client } from "pg";
import QueryStream from "pg-query-stream";
import { annotateBy, asyncQuery, averageBy, summarizeBy } from "../../lib/index.js";
import { usePostgres } from "./servers.js";

const SEED = 20_240_229;
const GROUP_COUNT = 300;

/** `avg` keeps the scale of its input, so this cast gives each quotient at least 40 significant digits. */
const AVERAGE = "avg(amount::numeric(120, 80))";
const ROWS = "select shop, amount from sales order by id";

/** Returns an arbitrary decimal of up to `digits` digits, of which `scale` follow the point. */
function decimals(digits, scale) {
  const limit = 10n ** BigInt(digits) - 1n;
  return fc.bigInt(-limit, limit).map((units) => `${units}e-${scale}`);
}

/** The amounts of one group: prices, rates, more digits than a number holds, or a mixture with nulls. */
const amounts = fc.oneof(
  ...[
    decimals(5, 2),
    decimals(9, 8),
    decimals(30, 10),
    fc.oneof(decimals(3, 1), decimals(22, 0), decimals(6, 20), fc.constant(null)),
  ].map((amount) => fc.array(amount, { minLength: 1, maxLength: 24, size: "max" })),
);

const GROUPS = [
  ["0.10", "0.10", "0.10"],
  ["1.22", "1.22", "1.22", "1.23", "1.23", "1.23"],
  [null],
  ...fc.sample(amounts, { seed: SEED, numRuns: GROUP_COUNT }),
];

describe("an average of a numeric column is the number nearest to PostgreSQL's avg", () => {
  const server = usePostgres();
  let client;
  let rows;
  let byShop;

  /** Returns the column `mean` of a statement as numbers, with `undefined` for NULL. */
  async function meansOf(statement) {
    const result = await client.query(statement);
    return result.rows.map(({ mean }) => (mean === null ? undefined : Number(mean)));
  }
  const means = (results) => results.map((result) => result.mean);

  beforeEach(async () => {
    client = new Client({ connectionString: server.url });
    await client.connect();
    await client.query("create temporary table sales (id serial, shop int, amount numeric)");
    await client.query("insert into sales (shop, amount) select * from unnest($1::int[], $2::numeric[])", [
      GROUPS.flatMap((group, shop) => group.map(() => shop)),
      GROUPS.flat(),
    ]);
    rows = (await client.query(ROWS)).rows;
    byShop = await meansOf(`select ${AVERAGE} as mean from sales group by shop order by shop`);
  });

  afterEach(() => client.end());

  it("where that has 40 or more significant digits", async () => {
    const result = await client.query(
      `select ${AVERAGE} as mean from sales group by shop having sum(amount) <> 0`,
    );
    const digitCounts = result.rows.map(({ mean }) => mean.replace(/^[-0.]+|\./g, "").length);
    expect(Math.min(...digitCounts)).to.be.within(40, 120);
  });

  it("in averageBy", () => {
    const rowsOf = (shop) => rows.filter((row) => row.shop === shop);
    expect(GROUPS.map((_, shop) => averageBy(rowsOf(shop), "amount"))).to.deep.equal(byShop);
  });

  it("in summarizeBy", () => {
    expect(means(summarizeBy(rows, "shop", { mean: { average: "amount" } }))).to.deep.equal(byShop);
  });

  for (const [window, frame] of [
    ["running", "unbounded preceding"],
    [3, "2 preceding"],
    [7, "6 preceding"],
  ] as const) {
    it(`in the window ${window}`, async () => {
      const over = `over (partition by shop order by id rows ${frame})`;
      expect(means(annotateBy(rows, "shop", { mean: { average: "amount", window } }))).to.deep.equal(
        await meansOf(`select ${AVERAGE} ${over} as mean from sales order by id`),
      );
    });
  }

  it("in a stream", async () => {
    const sales = asyncQuery(() => client.query(new QueryStream(ROWS)));
    const summaries = await sales.summarizeBy("shop", { mean: { average: "amount" } }).toArray();
    expect(means(summaries)).to.deep.equal(byShop);
    expect([await sales.average("amount")]).to.deep.equal(
      await meansOf(`select ${AVERAGE} as mean from sales`),
    );
  });
});
