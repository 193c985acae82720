// examples/csv-report.ts, on one small table that is saved in many ways.
import { expect } from "chai";
import { buildSync } from "esbuild";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { totalsOf } from "../examples/csv-report.js";
import { ROOT } from "./support/run.js";

const CLEAN = `date,region,customer,amount
2026-02-01,South,Ito,9007199254740993.01
2026-01-05,North,Renée,0.10
2026-01-31,North,Renée,0.20
2026-01-06,North,Ito,1210.10
2026-01-07,,Ito,
`;
const TOTALS = [
  { month: "2026-01", region: "North", customer: "Ito", total: "1210.10" },
  { month: "2026-01", region: "North", customer: "Renée", total: "0.30" },
  { month: "2026-01", region: undefined, customer: "Ito", total: "0" },
  { month: "2026-02", region: "South", customer: "Ito", total: "9007199254740993.01" },
];
const SEMICOLONS = CLEAN.replaceAll(",", ";");
const DECIMAL_COMMAS = SEMICOLONS.replaceAll(".", ",");
const dayFirst = (text) => text.replace(/(\d{4})-(\d\d)-(\d\d)/g, "$3/$2/$1");
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const mapCells = (change) => CLEAN.replace(/.+/g, (line) => change(line.split(",")).join(","));

describe("the example csv-report", () => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), "transform-"))));
  after(() => rmSync(folder, { recursive: true }));

  function save(content) {
    const path = join(folder, "sales.csv");
    writeFileSync(path, content);
    return path;
  }
  const messageFor = (content, format?) =>
    totalsOf(save(content), format).then(
      () => "no error",
      (error) => error.message,
    );

  for (const [title, content, format] of [
    ["the clean file", CLEAN],
    ["semicolons", SEMICOLONS],
    ["tabs", CLEAN.replaceAll(",", "\t")],
    ["a byte-order mark", `\ufeff${CLEAN}`],
    ["UTF-16", utf16(CLEAN)],
    ["big-endian UTF-16", utf16(CLEAN).swap16()],
    ["CRLF", `Sales\n${CLEAN}`.replaceAll("\n", "\r\n")],
    ["CR", `Sales\n${CLEAN}`.replaceAll("\n", "\r")],
    [
      "mixed line ends, and none at the end",
      CLEAN.replace("\n", "\r\n").replace("\n2026-01", "\r2026-01").trim(),
    ],
    ["blank rows", `\n${CLEAN}`.replaceAll("\n", "\n\n  \n,,,\n,\n")],
    ["spaces around cells", mapCells((cells) => cells.map((cell) => ` ${cell}\u00a0`))],
    ["quotes and spaces around cells", mapCells((cells) => cells.map((cell) => ` "${cell}" `))],
    ["accents stored both ways", CLEAN.replace("é", "e\u0301")],
    ["a title", `Sales, by "region"; 5" disks\nDate,2026-03-01\n\n${SEMICOLONS}`],
    ["a sep= line", `sep=;\n${SEMICOLONS}`],
    ["headers in capitals", CLEAN.replace(/.+/, (header) => header.toUpperCase())],
    ["columns in another order, and one more", mapCells((cells) => ["x", ...cells.reverse()])],
    ["formatted amounts", CLEAN.replace("1210.10", '"$1,210.10"').replace("Ito,\n", "Ito,n/a\n")],
    ["a German file", dayFirst(DECIMAL_COMMAS), { decimalMark: ",", dateOrder: "dmy" }],
  ]) {
    it(`gives the same totals for ${title}`, async () => {
      expect(await totalsOf(save(content), format)).to.deep.equal(TOTALS);
    });
  }

  for (const [title, content, message] of [
    ["an ambiguous date", dayFirst(CLEAN), /^Line 2: .*"01\/02\/2026".*\n.*--date-order dmy/],
    ["an ambiguous comma", CLEAN.replace("0.20", '"1,234"'), /^Line 4: .*"1,234".*\n.*--decimal-mark ","/],
    ["decimal commas", `Sales\r\n\r\n${DECIMAL_COMMAS}`, /^Line 4: .*\n.*--decimal-mark ","/],
    ["a totals row", `${CLEAN}Total,,,5\n`, /^Line 7: .*"Total".*\n.*totals row/],
    ["a totals row with an empty first cell", `${CLEAN},,Total,5\n`, /^Line 7: .*\n.*totals row/],
    ["a short totals row", `${CLEAN}Total,5\n`, /^Line 7: .*\n.*totals row/],
    ["a comma outside quotes", CLEAN.replace("1210.10", "1,210.10"), /^Line 5: .*as many cells/],
    ["a quote that is never closed", CLEAN.replace("South", '"South'), /Quote Not Closed/],
    ["a missing column", CLEAN.replace("amount", "sum"), /^Line 1: .*no column "amount"/],
    ["a duplicate column", mapCells((cells) => [...cells, cells[3]]), /two columns "amount"/],
    ["another separator", CLEAN.replaceAll(",", "|"), /No line is a header/],
    ["an empty file", "", /is empty/],
    ["a file of blank lines", "\ufeff\r\n\r\n", /is empty/],
    ["a header alone", "date,region,customer,amount\n", /empty apart from its header/],
    ["Latin-1", Buffer.from(CLEAN, "latin1"), /not valid text/],
    [
      "a bad byte far into the file",
      Buffer.from(`${CLEAN}${"\n".repeat(70_000)}é`).subarray(0, -1),
      /not valid text/,
    ],
    [
      "UTF-16 without a byte-order mark",
      Buffer.from(CLEAN.replaceAll("é", "e"), "utf16le"),
      /not valid text/,
    ],
  ]) {
    it(`names the cause for ${title}`, async () => {
      expect(await messageFor(content))
        .to.match(message)
        .and.not.match(/decimalMark|dateOrder|parseFields/);
    });
  }

  it("merges names that differ only in typography, but not those that differ in case", async () => {
    const names = ["Ann O'Neil", "Ann\u00a0 O’Neil", "Ａｎｎ O'Neil", "ANN O'NEIL"];
    const rows = names.map((name) => `2026-01-05,North,${name},1\n`);
    const totals = await totalsOf(save(`date,region,customer,amount\n${rows.join("")}`));
    expect(totals.map(({ customer, total }) => `${customer} ${total}`)).to.deep.equal([
      "ANN O'NEIL 1",
      "Ann O'Neil 3",
    ]);
  });

  it("closes a file that it refuses", async function () {
    if (!existsSync("/dev/fd")) this.skip();
    const countOpenFiles = () => readdirSync("/dev/fd").length;
    const before = countOpenFiles();
    const rest = "2026-01-05,North,Ito,1\n".repeat(20_000);
    expect(await messageFor(`date\n${rest}`)).to.include("no column");
    expect(await messageFor(`${CLEAN}Total,,,5\n${rest}`)).to.include("totals row");
    for (let tries = 0; tries < 200 && countOpenFiles() > before; tries++) await setTimeout(10);
    expect(countOpenFiles()).to.be.at.most(before);
  });

  describe("as a command", () => {
    let script;
    before(() => {
      // The compiler would not fit in the small heap, so the example is compiled first.
      script = join(folder, "csv-report.js");
      const entryPoints = [join(ROOT, "examples/csv-report.ts")];
      buildSync({ entryPoints, outfile: script, bundle: true, platform: "node" });
    });
    const run = (...args) =>
      spawnSync(process.execPath, ["--max-old-space-size=20", script, ...args], { encoding: "utf8" });

    it("takes its flags, and fails without them", () => {
      const path = save(dayFirst(DECIMAL_COMMAS));
      const good = run(path, "--decimal-mark", ",", "--date-order", "dmy");
      expect(good).to.include({ status: 0, stderr: "" });
      expect(good.stdout).to.match(/2026-01.*North.*Renée.*0\.30/);
      const bad = run(path);
      expect(bad).to.include({ status: 1, stdout: "" });
      expect(bad.stderr).to.match(/^Line 2: .*\n.*\n$/);
    });

    it("shows how to call it", () => {
      const { status, stderr } = run("sales.csv", "--date-order", "ymd");
      expect(status).to.equal(1);
      expect(stderr).to.match(/^Usage: /);
    });

    it("totals more rows than its heap could hold", () => {
      const pair = "2026-01-05,North,Renée,0.10\n2026-02-05,South,Ito,19.99\n";
      const { status, stdout } = run(save(`date,region,customer,amount\n${pair.repeat(100_000)}`));
      expect(status).to.equal(0);
      expect(stdout).to.match(/Renée.*'10000\.00'.*\n.*Ito.*'1999000\.00'/);
    });
  });
});
