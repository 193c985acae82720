// Reads an object of options, such as `{ timeZone: "Asia/Tokyo" }`. A misspelt option is an error, and is not ignored.
import { mismatch } from "../basics/errors.js";
import { isPlainObject } from "../basics/kinds.js";
import { ownKeysOf } from "../basics/properties.js";

/** Options whose names have been checked, and whose values have not. */
export type Options<Name extends string> = { readonly [N in Name]?: unknown };

/**
 * Returns the options that the user gave, after checking their names. No options give an empty object.
 *
 * @param names - The options that the method takes.
 * @throws TypeError if `given` is neither `undefined` nor a plain object, or if it has another name.
 */
export function checkOptions<Name extends string>(
  method: string,
  given: unknown,
  names: readonly Name[],
): Options<Name> {
  if (given === undefined) return {};
  if (!isPlainObject(given)) throw mismatch(method, `an object of options (${names.join(", ")})`, given);
  const unknownName = ownKeysOf(given).find((name) => !names.includes(name as Name));
  if (unknownName !== undefined) {
    throw mismatch(method, `one of the options ${names.join(", ")}`, unknownName);
  }
  return given as Options<Name>;
}
