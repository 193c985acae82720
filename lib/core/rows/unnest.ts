// The rules of `unnest`, for arrays and queries alike: which values are lists, and where a member goes in the copy.
import { refuseExtraArguments } from "../arguments/extra-arguments.js";
import { checkOptions } from "../arguments/options.js";
import { describe, mismatch } from "../basics/errors.js";
import { type AnyRecord, isArray, isIterable, isNullish, isPromise } from "../basics/kinds.js";
import { isBytes, isPresent } from "../values/meaning.js";
import { checkRow, copyRow, putField } from "./copy.js";
import type { Expander, Expansion } from "./expansion.js";
import { checkFieldName, readFieldToCopy, toPathRefusal } from "./field-names.js";

const METHOD = "unnest";
const PATH_ADVICE = "Use map or select to give the nested list a field of its own first.";

function checkKey(key: unknown): PropertyKey {
  if (!isNullish(key)) return checkFieldName(METHOD, key);
  throw mismatch(METHOD, "the name of a field that holds a list", key, {
    hint: "To flatten an array of arrays, use flat. On a query, use selectMany((list) => list).",
  });
}

function readKeepEmpty(options: unknown): boolean {
  const { keepEmpty = false } = checkOptions(METHOD, options, ["keepEmpty"]);
  if (typeof keepEmpty === "boolean") return keepEmpty;
  throw mismatch(METHOD, "true or false for the option keepEmpty", keepEmpty);
}

/** Advice for a value that is not a list, but that stands for one often enough. */
function adviceFor(value: unknown): string | undefined {
  if (typeof value === "string") return "If the text holds a list, split or parse it into an array first.";
  if (isBytes(value)) {
    return "Bytes count as one value. For a row for each byte, convert them with Array.from first.";
  }
  if (isPromise(value) || Symbol.asyncIterator in Object(value)) {
    return "unnest does not wait for a list. The selectMany of an asyncQuery does.";
  }
  return undefined;
}

/** Returns the members of the value in a row's field. A missing or blank value has none. */
function membersOf(value: unknown, key: PropertyKey, at: number): Iterable<unknown> {
  if (isArray(value)) return value;
  if (isIterable(value) && !isBytes(value)) return value;
  if (!isPresent(value)) return [];
  const expected = `an array or other iterable in the field ${describe(key)}`;
  throw mismatch(METHOD, expected, value, { at, hint: adviceFor(value) });
}

/**
 * Checks the arguments of `unnest`, and returns what expands each row.
 *
 * @param args - The key and the options.
 */
export function toUnnester(args: readonly unknown[]): Expander {
  const key = checkKey(args[0]);
  const keepsEmpty = readKeepEmpty(args[1]);
  refuseExtraArguments(METHOD, args, 2);
  const refusePath = toPathRefusal(METHOD, [key], PATH_ADVICE);

  function expansionOf(item: unknown, at: number): Expansion {
    const row = checkRow(METHOD, item, at);
    refusePath(row, at);
    const fields = copyRow(row, METHOD);
    const members = membersOf(readFieldToCopy(row, fields, key), key, at);

    function copyWith(member: unknown): AnyRecord {
      const copy = copyRow(fields, METHOD);
      putField(copy, key, member);
      return copy;
    }
    return { members, keepsEmpty, copyWith };
  }
  return { method: METHOD, expansionOf };
}
