// Finds each column among the fields of a row, by its exact name or else by a loose one.
import { CastError } from "../core/basics/error-classes.js";
import { describe } from "../core/basics/errors.js";
import { isArray } from "../core/basics/kinds.js";
import { normalize } from "../core/values/normalize.js";
import { foldCase } from "../core/values/text.js";
import type { Column } from "./columns.js";

/** For each column, the name of the row's field that holds its cell, or `undefined` if the column is absent. */
export type Sources = readonly (string | undefined)[];

/** Returns the sources of the columns in the fields of one row. `at` is the row's index, for an error. */
export type ColumnFinder = (fields: object, at: number | undefined) => Sources;

/** What a loose name leaves out. `\s` includes the byte-order mark. */
const SEPARATORS = /[\s_-]/g;

/** An error lists at most this many of a row's fields. */
const MAX_NAMES_SHOWN = 12;

/** Returns a key that is the same for "Order Date", "order_date" and "orderDate". */
function looseNameOf(name: string): string {
  return foldCase(normalize(name.replace(SEPARATORS, ""), "NFC"));
}

/** Returns the names of a row's own fields. A hole in an array counts, since it is an empty cell. */
function namesOf(fields: object): string[] {
  return isArray(fields) ? Array.from(fields.keys(), String) : Object.keys(fields);
}

function listNames(names: readonly string[]): string {
  const shown = names.slice(0, MAX_NAMES_SHOWN).map(describe).join(", ");
  return names.length > MAX_NAMES_SHOWN ? `${shown} and ${names.length - MAX_NAMES_SHOWN} more` : shown;
}

/** Returns the error for a column that matches none of `names`, or several. It lists them. */
function columnError(
  { field, from }: Column,
  names: readonly string[],
  { at, hint }: { at: number | undefined; hint: string },
): CastError {
  const purpose = field === from ? "" : ` for the field ${describe(field)}`;
  const place = at === undefined ? "" : ` at index ${at}`;
  const got = names.length === 0 ? "no fields" : `the fields ${listNames(names)}`;
  return new CastError(
    `parseFields: expected one column named ${describe(from)}${purpose}, got a row${place} with ${got}.\n${hint}`,
  );
}

function findSource(column: Column, names: readonly string[], at: number | undefined): string | undefined {
  if (names.includes(column.from)) return column.from;
  const wanted = looseNameOf(column.from);
  const matches = names.filter((name) => looseNameOf(name) === wanted);
  if (matches.length <= 1) return matches[0];
  const hint = 'Give the exact name of the one that you mean in the option "from".';
  throw columnError(column, matches, { at, hint });
}

/** Returns advice for an absent column. It offers `allowAbsent` only where that option would let the row pass. */
function hintForAbsent({ isRequired }: Column, hasOtherColumns: boolean): string {
  const rename = 'If the column has another name, give that name in the option "from".';
  if (!hasOtherColumns) {
    return `The row has none of the columns. Check the file's separator, and look for a title above its header. ${rename}`;
  }
  return isRequired ? rename : `${rename} If a row may lack the column, set allowAbsent: true.`;
}

function haveSameNames(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((name, index) => name === b[index]);
}

/**
 * Returns a function that finds the columns in a row. The rows of a file all have the same fields, so it caches the
 * answer for the latest row, and searches again only when the fields differ.
 *
 * The function throws a `CastError` if a column matches two fields, or matches none and may not be absent.
 */
export function toColumnFinder(columns: readonly Column[], allowsAbsent: boolean): ColumnFinder {
  let latest: { readonly names: readonly string[]; readonly sources: Sources } | undefined;

  function search(names: readonly string[], at: number | undefined): Sources {
    const sources = columns.map((column) => findSource(column, names, at));
    const hasSomeColumn = sources.some((source) => source !== undefined);
    const absent = columns.filter((_, index) => sources[index] === undefined);
    const needed = allowsAbsent && hasSomeColumn ? absent.filter((column) => column.isRequired) : absent;
    if (needed.length === 0) return sources;
    throw columnError(needed[0], names, { at, hint: hintForAbsent(needed[0], hasSomeColumn) });
  }

  return (fields, at) => {
    const names = namesOf(fields);
    if (latest === undefined || !haveSameNames(names, latest.names)) {
      latest = { names, sources: search(names, at) };
    }
    return latest.sources;
  };
}
