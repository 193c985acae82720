// The rules of `unpivot`, for arrays and queries alike: which fields are columns, and what each new row holds.
import { refuseExtraArguments } from "../arguments/extra-arguments.js";
import { checkOptions } from "../arguments/options.js";
import { describe, mismatch } from "../basics/errors.js";
import { type AnyRecord, isArray, isPlainObject, isPropertyKey } from "../basics/kinds.js";
import { ownKeysOf } from "../basics/properties.js";
import { checkRow, copyRow, copyRowWithout, fieldsOf, putField } from "./copy.js";
import type { Expander, Expansion } from "./expansion.js";
import { checkFieldNames, readFieldToCopy, toPathRefusal, toStoredName } from "./field-names.js";

const METHOD = "unpivot";
const PATH_ADVICE = "Use map or select to give the nested value a field of its own first.";

/** The two options. Each renames the new field that is called like the option by default. */
const OPTIONS = ["name", "value"] as const;
type Option = (typeof OPTIONS)[number];

/** The names of the two new fields. */
type NewFields = Readonly<Record<Option, PropertyKey>>;

/** The first argument. With `isExcept`, the names are those of the fields that stay, and not of the columns. */
interface Columns {
  readonly names: ReadonlySet<PropertyKey>;
  readonly isExcept: boolean;
}

/** One column of one row. */
interface Cell {
  readonly name: PropertyKey;
  readonly value: unknown;
}

/** A row, divided into a copy of the fields that stay and a cell for each column. */
interface SplitRow {
  readonly kept: AnyRecord;
  readonly cells: readonly Cell[];
}

function checkNames(names: unknown, expected: string): ReadonlySet<PropertyKey> {
  if (isArray(names)) return checkFieldNames(METHOD, names);
  const hint = isPropertyKey(names) ? "Put the names in an array, even if there is only one." : undefined;
  throw mismatch(METHOD, expected, names, { hint });
}

function readColumns(columns: unknown): Columns {
  if (!isPlainObject(columns)) {
    return { names: checkNames(columns, "an array of field names, or { except: names }"), isExcept: false };
  }
  const otherKey = ownKeysOf(columns).find((key) => key !== "except");
  if (otherKey !== undefined) {
    throw mismatch(METHOD, '"except" as the only key of the columns', otherKey, {
      hint: "The options name and value go in an object of their own, after the columns.",
    });
  }
  return { names: checkNames(columns.except, "an array of field names under except"), isExcept: true };
}

function readNewField(option: Option, field: unknown = option): PropertyKey {
  if (isPropertyKey(field)) return toStoredName(field);
  throw mismatch(METHOD, `a field name for the option ${option}`, field);
}

function readNewFields(given: unknown): NewFields {
  const options = checkOptions(METHOD, given, OPTIONS);
  const name = readNewField("name", options.name);
  const value = readNewField("value", options.value);
  if (name !== value) return { name, value };
  throw mismatch(METHOD, "two different names for the new fields", name, {
    hint: `The options name and value both stand for ${describe(name)}. Give one of them another name.`,
  });
}

/** The error for a new field that would overwrite a field that stays. */
function clashError(option: Option, field: PropertyKey, at?: number): TypeError {
  return mismatch(METHOD, `a new field for each column's ${option}`, field, {
    at,
    hint: `The field ${describe(field)} stays in the row. Choose another name with the option ${option}.`,
  });
}

/** Splits a row by a list of columns. One of them may be a getter of a model. */
function splitByColumns(row: object, columns: ReadonlySet<PropertyKey>): SplitRow {
  const fields = fieldsOf(row, METHOD);
  const cells: Cell[] = [];
  for (const name of columns) cells.push({ name, value: readFieldToCopy(row, fields, name) });
  return { kept: copyRowWithout(fields, columns, METHOD), cells };
}

/** Splits a row by the fields that stay. The columns come from `fieldsOf`, so what a model hides stays hidden. */
function splitByKept(row: object, keptNames: ReadonlySet<PropertyKey>): SplitRow {
  const fields = fieldsOf(row, METHOD) as AnyRecord;
  const kept: AnyRecord = {};
  const cells: Cell[] = [];
  for (const name of ownKeysOf(fields)) {
    if (keptNames.has(name)) putField(kept, name, fields[name]);
    else cells.push({ name, value: fields[name] });
  }
  return { kept, cells };
}

/**
 * Checks the arguments of `unpivot`, and returns what expands each row.
 *
 * @param args - The columns and the options.
 */
export function toUnpivoter(args: readonly unknown[]): Expander {
  const { names, isExcept } = readColumns(args[0]);
  const newFields = readNewFields(args[1]);
  refuseExtraArguments(METHOD, args, 2);
  for (const option of OPTIONS) {
    if (isExcept && names.has(newFields[option])) throw clashError(option, newFields[option]);
  }
  const refusePath = toPathRefusal(METHOD, [...names], PATH_ADVICE);
  const split = isExcept ? splitByKept : splitByColumns;

  function expansionOf(item: unknown, at: number): Expansion {
    const row = checkRow(METHOD, item, at);
    refusePath(row, at);
    const { kept, cells } = split(row, names);
    for (const option of OPTIONS) {
      if (Object.hasOwn(kept, newFields[option])) throw clashError(option, newFields[option], at);
    }

    function copyWith(cell: unknown): AnyRecord {
      const copy = copyRow(kept, METHOD);
      putField(copy, newFields.name, (cell as Cell).name);
      putField(copy, newFields.value, (cell as Cell).value);
      return copy;
    }
    return { members: cells, keepsEmpty: false, copyWith };
  }
  return { method: METHOD, expansionOf };
}
