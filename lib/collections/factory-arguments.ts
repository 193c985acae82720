// Reads the items or entries that are given to a factory such as `array` or `hashOf`.
import type { Caster } from "../core/arguments/cast.js";
import { checkIterable } from "../core/arguments/items.js";
import { describe } from "../core/basics/errors.js";
import { isObject } from "../core/basics/kinds.js";
import { castEntries, type HashKey, toHashEntries } from "./hash-entries.js";

/** How many of the caller's own arguments an error repeats when it shows the correct call. */
const ITEMS_IN_HINT = 3;

/**
 * Returns the one source among a factory's arguments, or an empty array if there is none. Throws a `TypeError` if
 * the items are given one by one, as in Perl.
 *
 * @param correctArguments - The arguments that the error suggests, as source code.
 */
function sourceIn(method: string, args: unknown[], correctArguments: string): object {
  const [source = []] = args;
  if (args.length <= 1 && isObject(source)) return source;
  const got = args.length > 1 ? `${args.length} of them` : describe(source);
  throw new TypeError(`${method}: expected one iterable, got ${got}.\nWrite ${method}(${correctArguments}).`);
}

/** Writes the first few arguments as an array literal, such as `["a", "b"]`. */
function asArrayLiteral(args: unknown[]): string {
  const shown = args.slice(0, ITEMS_IN_HINT).map((item) => (isObject(item) ? "…" : describe(item)));
  return `[${shown.join(", ")}]`;
}

/**
 * Returns the items for a new list.
 *
 * @param args - The factory's arguments, without the type.
 * @param cast - Coerces each item, if the factory takes a type.
 */
export function itemsInArguments(method: string, args: unknown[], cast?: Caster): Iterable<unknown> {
  const example = asArrayLiteral(args);
  const items = checkIterable(method, sourceIn(method, args, cast ? `type, ${example}` : example));
  return cast ? Array.from(items, (item, index) => cast(method, item, index)) : items;
}

/**
 * Returns the pairs for a new hash. They are checked here, so that an error names the factory and not `Hash`.
 *
 * @param args - The factory's arguments, without the type.
 * @param cast - Coerces each value, if the factory takes a type.
 */
export function pairsInArguments(method: string, args: unknown[], cast?: Caster): [HashKey, unknown][] {
  const source = sourceIn(method, args, cast ? "type, { key: value }" : "{ key: value }");
  const entries = castEntries(method, toHashEntries(method, source), cast);
  // A lossy key is passed on as it was given, so that the hash can tell it from a later key with the same string.
  return entries.map(({ key, value, lossyKey }) => [(lossyKey ?? key) as HashKey, value]);
}
