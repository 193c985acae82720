// Streams a CSV file as people and spreadsheets save it. csv-parse does the splitting. This file only decodes the
// bytes, and finds the header and the separator.
import { type Info, parse } from "csv-parse";
import { parse as parseAll } from "csv-parse/sync";
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { maxBy, repeated } from "transform";

const DELIMITERS = [",", ";", "\t"];
const LINE_END = /\r\n|\n|\r/;
const MAX_LINES_ABOVE_HEADER = 100;
const NOT_TEXT = "The file has bytes that are not valid text. Save it as CSV in UTF-8.";

/** Only a byte-order mark shows that a file is UTF-16. */
function encodingOf([first, second]: Buffer): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}

/** Yields a file's text in chunks, without its byte-order mark. Bad bytes throw, and never become "�" in a name. */
async function* textOf(path: string): AsyncGenerator<string, void> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  try {
    for await (const bytes of createReadStream(path)) {
      decoder ??= new TextDecoder(encodingOf(bytes), { fatal: true });
      const text = decoder.decode(bytes, { stream: true });
      // UTF-16 without a byte-order mark can pass for UTF-8, with a zero after each letter.
      if (text.includes("\0")) throw new Error(NOT_TEXT);
      yield text;
    }
    // This throws if the file ends in the middle of a character.
    decoder?.decode();
  } catch (error) {
    const isBadByte = (error as NodeJS.ErrnoException).code === "ERR_ENCODING_INVALID_ENCODED_DATA";
    throw isBadByte ? new Error(NOT_TEXT) : error;
  }
}

/** Returns the cells of one line in lower case. A line with stray quotes, as a title may have, gives none. */
function namesIn(line: string, delimiter: string): string[] {
  const [cells = []] = parseAll(line, { delimiter, trim: true, skip_records_with_error: true });
  return cells.map((cell) => cell.trim().toLowerCase());
}

/** Finds the line and the separator that give the most of the wanted columns. That skips titles and `sep=` lines. */
function findHeader(lines: string[], columns: string[]): { index: number; delimiter: string } {
  const candidates = lines
    .slice(0, MAX_LINES_ABOVE_HEADER + 1)
    .flatMap((line, index) =>
      DELIMITERS.map((delimiter) => ({ index, delimiter, names: namesIn(line, delimiter) })),
    );
  const header = maxBy(candidates, ({ names }) => columns.filter((name) => names.includes(name)).length)!;

  const absent = columns.filter((name) => !header.names.includes(name));
  if (absent.length === columns.length) {
    throw new Error(
      `No line is a header with the columns ${columns.join(", ")}, between commas, semicolons or tabs.`,
    );
  }
  if (absent.length > 0)
    throw new Error(`Line ${header.index + 1}: the header has no column "${absent[0]}".`);
  // csv-parse would keep only the last of two columns with one name.
  const duplicate = repeated(header.names).find((name) => columns.includes(name));
  if (duplicate) throw new Error(`Line ${header.index + 1}: the header has two columns "${duplicate}".`);
  return header;
}

/** A row's cells by the names in the header, and the line on which the row ends. */
export interface CsvRow {
  cells: Record<string, string>;
  line: number;
}

/** Yields each row that is not blank. `columns` are the names, in lower case, that the header must have. */
export async function* readCsv(path: string, columns: string[]): AsyncGenerator<CsvRow> {
  const chunks = textOf(path);
  try {
    const start = (await chunks.next()).value ?? "";
    if (start.trim() === "") throw new Error("The file is empty.");
    const lines = start.split(LINE_END);
    const header = findHeader(lines, columns);

    const parser = parse({
      columns: true,
      delimiter: header.delimiter,
      record_delimiter: ["\r\n", "\n", "\r"],
      trim: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
      // A blank row may have any number of cells. For other rows, the count is checked below.
      relax_column_count: true,
      // A quote that is never closed must not pull the rest of the file into memory.
      max_record_size: 1_000_000,
      info: true,
    });
    // The first chunk has been read already, so it is given to the parser by hand, and `pipeline` sends the rest.
    // The lines above the header are emptied, and not removed, so that the line numbers stay right.
    const linesAboveHeader = new RegExp(`^(?:[^\r\n]*(?:${LINE_END.source})){${header.index}}`);
    parser.write(start.replace(linesAboveHeader, "\n".repeat(header.index)));
    // An error in any stream destroys the parser, and so the loop throws it. The callback has nothing left to do.
    const rows: AsyncIterable<{ record: CsvRow["cells"]; info: Info & { error?: Error } }> = pipeline(
      chunks,
      parser,
      () => {},
    );

    for await (const { record, info } of rows) {
      if (info.error) {
        throw new Error(
          `Line ${info.lines}: the row does not have as many cells as the header.\n` +
            "Remove it if it is a totals row or a note. Put quotes around a cell that holds the separator.",
        );
      }
      yield { cells: record, line: info.lines };
    }
  } finally {
    await chunks.return();
  }
}
