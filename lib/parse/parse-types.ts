// The types of `parseFields`. The quoted techniques are explained in core/types/README.md.

/** What each kind of column gives for a cell that is not missing. */
export interface KindResults {
  text: string;
  number: number;
  decimal: string;
  boolean: boolean;
  date: string;
  instant: Date;
}

/** The name of a kind of column. */
export type KindName = keyof KindResults;

/** The long way to describe a column. */
interface ColumnOptions {
  /** The kind of the column, or a function that converts the text of a cell. */
  readonly as: "text" | "number" | "decimal" | "boolean" | "date" | "instant" | ((cell: string) => unknown);
  /** The column's name in the row, or its index if the row is an array. The default is the name of the field. */
  readonly from?: string | number | undefined;
  /** If `true`, a missing cell is an error, and the field's type does not include `undefined`. */
  readonly required?: boolean | undefined;
}

/**
 * The columns that `parseFields` takes. Use it to keep columns in a variable, or as the constraint of a generic helper.
 *
 * @example
 * const columns = { price: "number", tags: (cell) => cell.split(" ") } as const satisfies Columns;
 * parseFields(columns)({ price: "$5", tags: "new sale" }); // => { price: 5, tags: ["new", "sale"] }
 */
export interface Columns {
  readonly [field: string]: ColumnOptions["as"] | ColumnOptions;
}

/**
 * The parameter for the columns. It infers `C`, and checks the argument against `Columns` itself, because only then
 * does the compiler notice a misspelt option. See "Infer, then check".
 *
 *     ColumnsParam<{ id: "text" }> // => Columns
 */
export type ColumnsParam<C> = [C, 0] extends [never, 0] ? C : Columns;

/**
 * An option that has a few choices. In options that come from a variable or a command line, `Given` is `string`, which
 * is checked only at run time. See "Infer, then check".
 *
 *     Choice<"ymd", "dmy" | "mdy"> // => "dmy" | "mdy"
 *     Choice<string, "dmy" | "mdy"> // => string
 */
type Choice<Given, Choices> = [Given, 0] extends [never, 0]
  ? Given
  : string extends Given
    ? Given | Choices
    : Choices;

/** The options of `parseFields`. `Mark` and `Order` are the types of the given `decimalMark` and `dateOrder`. */
export interface ParseOptions<Mark, Order> {
  /** The mark before the fraction, in every cell. If it is left out, it is `"."`, and a cell such as `"1,234"` is refused. */
  readonly decimalMark?: Choice<Mark, "." | ","> | undefined;
  /** Whether the day or the month comes first in a date such as `05/03/2026`. Without it, such dates are refused. */
  readonly dateOrder?: Choice<Order, "dmy" | "mdy"> | undefined;
  /** A name that `Intl` knows, such as `"Europe/Paris"`, or `"local"` for the machine's zone. The default is `"UTC"`. */
  readonly timeZone?: string | undefined;
  /** More words that stand for a missing cell, in any case and in every column. */
  readonly missing?: readonly string[] | undefined;
  /** If `true`, a column that a row lacks counts as a missing cell, as long as the row has one of the columns. */
  readonly allowAbsent?: boolean | undefined;
}

/**
 * What remains of a function's result once the missing values are gone. `any` becomes `unknown`.
 *
 *     Present<number | null> // => number
 *     Present<any> // => unknown
 */
type Present<Result> = 0 extends 1 & Result ? unknown : Exclude<Result, null | undefined | void>;

/**
 * What a kind gives for a cell that is not missing.
 *
 *     KindValue<"instant"> // => Date
 *     KindValue<(cell: string) => bigint | undefined> // => bigint
 */
type KindValue<Kind> = Kind extends KindName
  ? KindResults[Kind]
  : Kind extends (cell: string) => infer Result
    ? Present<Result>
    : never;

/**
 * The type of the field that a column gives.
 *
 *     ColumnValue<"number"> // => number | undefined
 *     ColumnValue<{ as: "number"; required: true }> // => number
 *     ColumnValue<{ as: "number"; required: boolean }> // => number | undefined
 */
type ColumnValue<Column> = Column extends { readonly as: infer Kind }
  ? KindValue<Kind> | (Column extends { readonly required: true } ? never : undefined)
  : KindValue<Column> | undefined;

/**
 * The row that `parseFields` makes for the columns `C`.
 *
 *     ParsedRow<{ id: { as: "text"; required: true }; paid: "boolean" }> // => { id: string; paid: boolean | undefined }
 */
export type ParsedRow<C extends Columns> = C extends unknown
  ? { -readonly [Field in keyof C]: ColumnValue<C[Field]> }
  : never;
