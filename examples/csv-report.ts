// Prints the exact total of each month, region and customer in a CSV file of sales:
//
//     npx ts-node examples/csv-report.ts sales.csv [--decimal-mark ,] [--date-order dmy]
//
// The file is streamed, so memory grows with the lines of the report, and not with the rows of the file.
import { parseArgs } from "node:util";
import { asyncQuery, CastError, type Columns, parseFields, period } from "transform";
import { type CsvRow, readCsv } from "./csv-file.js";

const USAGE = "Usage: csv-report.ts FILE [--decimal-mark .|,] [--date-order dmy|mdy]";

/** Evens out what keyboards and word processors change in a name, so that one customer stays one line. */
function tidyName(name: string): string {
  return name
    .replace(/\s+/g, " ")
    .replace(/[‘’]/g, "'")
    .replace(/[０-９Ａ-Ｚａ-ｚ]/g, (fullWidth) => fullWidth.normalize("NFKC"));
}

const COLUMNS = {
  // A totals row has no date, so this refuses it. Otherwise it would double the totals.
  date: { as: "date", required: true },
  region: tidyName,
  customer: tidyName,
  amount: "decimal",
} as const satisfies Columns;

/** The options of `parseFields` that this command has flags for. */
interface Format {
  decimalMark?: string;
  dateOrder?: string;
}

/** Explains a refused cell to someone who runs this command. They can give a flag, but cannot set an option. */
function explain(error: CastError): string {
  const [problem, hint = ""] = error.message
    .replace("parseFields: ", "")
    .replace(/decimalMark: "(.)"/g, '--decimal-mark "$1"')
    .replace(/dateOrder: "(\w+)"/g, "--date-order $1")
    .split("\n");
  const advice = hint.includes("--") ? hint : "Correct the cell, or remove the row if it is a totals row.";
  return `${problem}\n${advice}`;
}

/** Returns the totals, sorted by month, region and customer. A sale without an amount adds nothing. */
export async function totalsOf(path: string, format: Format = {}) {
  const parseSale = parseFields(COLUMNS, format);

  function toSale({ cells, line }: CsvRow) {
    try {
      return parseSale(cells);
    } catch (error) {
      throw error instanceof CastError ? new Error(`Line ${line}: ${explain(error)}`) : error;
    }
  }

  const totals = await asyncQuery(() => readCsv(path, Object.keys(COLUMNS)))
    .select(toSale)
    .summarizeBy(
      { month: period("date", "month"), region: "region", customer: "customer" },
      { total: { sum: "amount", exact: true } },
    )
    .orderBy("month", "asc", "region", "asc", "customer", "asc")
    .toArray();
  if (totals.length === 0) throw new Error("The file is empty apart from its header.");
  return totals;
}

function readArguments(): { path: string; format: Format } {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { "decimal-mark": { type: "string" }, "date-order": { type: "string" } },
  });
  const { "decimal-mark": decimalMark, "date-order": dateOrder } = values;
  const areFlagsValid =
    [undefined, ".", ","].includes(decimalMark) && [undefined, "dmy", "mdy"].includes(dateOrder);
  if (positionals.length !== 1 || !areFlagsValid) throw new Error(USAGE);
  return { path: positionals[0], format: { decimalMark, dateOrder } };
}

async function main(): Promise<void> {
  try {
    const { path, format } = readArguments();
    console.table(await totalsOf(path, format));
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}

if (require.main === module) void main();
