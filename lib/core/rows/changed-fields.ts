// Finds the fields in which two versions of a row differ, for `changesBy`. ../values/agreement.ts compares the values.
import { checkOptions } from "../arguments/options.js";
import { describe, mismatch } from "../basics/errors.js";
import { isArray, isFunction, isObject, isPlainObject } from "../basics/kinds.js";
import { DeepComparer, MAX_DEPTH, namesInEither, ownValueOf } from "../values/agreement.js";
import { meaningOf } from "../values/meaning.js";
import { fieldsOf, isModel } from "./copy.js";
import { checkFieldNames, type PathRefusal, readField, toPathRefusal } from "./field-names.js";
import { describeKey } from "./row-key.js";

/** What to do in place of giving a path, for each option. */
const PATH_ADVICE = {
  fields: "To compare only a nested value, first map both lists to rows that have it as a field of its own.",
  ignore: "To ignore a nested value, first map both lists to rows without it.",
};

/** Returns the distinct names in an option. A number becomes a string, which is how an object lists that field. */
function toNames(method: string, option: string, given: unknown): ReadonlySet<PropertyKey> {
  if (!isArray(given)) throw mismatch(method, `an array of field names for the option ${option}`, given);
  return checkFieldNames(method, given);
}

/** Whether a value is an instance that stands for nothing in itself, as a `Date` would, but has a `toJSON` method. */
function isJsonWrapper(value: unknown): value is { toJSON(): unknown } {
  if (!isObject(value) || !isFunction(value.toJSON)) return false;
  return meaningOf(value) === undefined && !isPlainObject(value) && !isArray(value);
}

/**
 * Reads a field that the option `fields` names. A Mongoose document gives a nested object or a map as an instance
 * that belongs to that document, and so could never agree with another. Such a value is read as its `toJSON()`.
 */
function readNamedField(row: object, name: PropertyKey): unknown {
  const value = readField(row, name);
  return isJsonWrapper(value) && isModel(row) ? value.toJSON() : value;
}

/** Compares pairs of rows, under the options `fields` and `ignore`. */
export class RowComparer {
  /** Throws if a name in the options is a path into this row. Call it for every row of both lists. */
  readonly refusePaths: PathRefusal;
  readonly #method: string;
  readonly #values: DeepComparer;
  /** The names in the option `fields`, or `undefined` if it was not given. */
  readonly #named: ReadonlySet<PropertyKey> | undefined;
  /** The names in the option `ignore`, or `undefined` if it was not given. */
  readonly #ignored: ReadonlySet<PropertyKey> | undefined;

  /** @throws TypeError if the options are not valid. */
  constructor(method: string, options: unknown) {
    const { fields, ignore } = checkOptions(method, options, ["fields", "ignore"]);
    if (fields !== undefined && ignore !== undefined) {
      throw new TypeError(`${method}: expected either the option fields or the option ignore, got both.`);
    }
    this.#method = method;
    this.#values = new DeepComparer((object) => (isModel(object) ? fieldsOf(object, method) : object));
    this.#named = fields === undefined ? undefined : toNames(method, "fields", fields);
    this.#ignored = ignore === undefined ? undefined : toNames(method, "ignore", ignore);
    const advice = this.#named ? PATH_ADVICE.fields : PATH_ADVICE.ignore;
    this.refusePaths = toPathRefusal(method, [...(this.#named ?? this.#ignored ?? [])], advice);
  }

  /**
   * Returns the names of the fields that differ, or `undefined` if there are none. The names are in the order of
   * `before`, followed by those that only `after` has.
   *
   * @param key - The key of the two rows, for the error message.
   * @throws RangeError if a field is nested too deeply.
   */
  changedFields(before: object, after: object, key: unknown): PropertyKey[] | undefined {
    return this.#named
      ? this.#changesAmong(this.#named, before, after, key)
      : this.#allChanges(fieldsOf(before, this.#method), fieldsOf(after, this.#method), key);
  }

  #allChanges(before: object, after: object, key: unknown): PropertyKey[] | undefined {
    let changed: PropertyKey[] | undefined;
    for (const name of namesInEither(before, after)) {
      if (this.#ignored?.has(name)) continue;
      if (this.#agree(ownValueOf(before, name), ownValueOf(after, name), name, key)) continue;
      changed ??= [];
      changed.push(name);
    }
    return changed;
  }

  #changesAmong(
    names: Iterable<PropertyKey>,
    before: object,
    after: object,
    key: unknown,
  ): PropertyKey[] | undefined {
    let changed: PropertyKey[] | undefined;
    for (const name of names) {
      if (this.#agree(readNamedField(before, name), readNamedField(after, name), name, key)) continue;
      changed ??= [];
      changed.push(name);
    }
    return changed && this.#inOrderOfRows(changed, before, after);
  }

  /** Sorts names as the rows list them. A name that neither row lists, such as that of a getter, comes last. */
  #inOrderOfRows(names: PropertyKey[], before: object, after: object): PropertyKey[] {
    if (names.length === 1) return names;
    const wanted = new Set(names);
    const listed = namesInEither(fieldsOf(before, this.#method), fieldsOf(after, this.#method));
    return [...new Set([...listed.filter((name) => wanted.has(name)), ...names])];
  }

  #agree(a: unknown, b: unknown, name: PropertyKey, key: unknown): boolean {
    const verdict = this.#values.compare(a, b);
    if (verdict !== "tooDeep") return verdict === "agree";
    throw new RangeError(
      `${this.#method}: expected at most ${MAX_DEPTH} levels of nesting, got more in the field ${describe(name)} ` +
        `of the rows with the key ${describeKey(key)}.\n` +
        "The value may contain itself. If changes to that field do not matter, leave it out of the comparison " +
        "with the option ignore or the option fields.",
    );
  }
}
