// Turns a type argument, which is a Standard Schema or a type guard, into a function that validates or casts values.
import { CastError } from "../basics/error-classes.js";
import { type Detail, errorMessage, mismatch, type Place } from "../basics/errors.js";
import { type Callback, isFunction, isObject } from "../basics/kinds.js";
import type { Issue, StandardSchema } from "../types/schemas.js";

/** The result of validating a value, in the form that Standard Schema defines. */
export interface Verdict {
  /** The value, which a schema may have coerced. It only counts if there are no `issues`. */
  readonly value?: unknown;
  /** Present if the value is invalid. A type guard gives no reasons, so the array can be empty. */
  readonly issues?: readonly Issue[] | undefined;
}

/** Validates a value. `method` and `at` are for the error that it throws if the schema or guard misbehaves. */
export type Validator = (method: string, value: unknown, at?: Place) => Verdict;

/** Returns the value, which a schema may have coerced. Throws a `CastError` if the value is invalid. */
export type Caster = (method: string, value: unknown, at?: Place) => unknown;

/** A `CastError` lists at most this many issues. */
const MAX_ISSUES_SHOWN = 5;

/** The description of an issue is cut off after this many characters. */
const MAX_ISSUE_LENGTH = 300;

/** Returns a `CastError` with a message in the library's standard form, for the caller to throw. */
export function castError(method: string, expected: string, got: unknown, detail?: Detail): CastError {
  return new CastError(errorMessage(method, expected, got, detail));
}

/** Throws a `TypeError` if a user's function, which checks or converts a value, returned a promise. */
export function refusePromise(method: string, expected: string, answer: unknown, detail?: Detail): void {
  if (!isObject(answer) || !isFunction(answer.then)) return;
  // Nothing will await the promise, and an unhandled rejection would end the process.
  answer.then(undefined, () => undefined);
  throw mismatch(method, expected, answer, detail);
}

/** Throws if a schema or a type guard returned a promise. */
function refuseAsyncType(method: string, answer: unknown, at?: Place): void {
  refusePromise(method, "a type that answers at once", answer, {
    at,
    hint: "Async schemas and guards cannot be used. Some schemas also answer with a promise when a step of theirs throws.",
  });
}

function schemaToValidator({ "~standard": standard }: StandardSchema): Validator {
  return (method, value, at) => {
    const verdict = standard.validate(value);
    refuseAsyncType(method, verdict, at);
    if (isObject(verdict) && ("value" in verdict || verdict.issues)) return verdict;
    throw mismatch(method, "the schema to return a value or issues", verdict, { at });
  };
}

function typeGuardToValidator(guard: Callback): Validator {
  return (method, value, at) => {
    const answer = guard(value);
    refuseAsyncType(method, answer, at);
    if (typeof answer !== "boolean") {
      throw mismatch(method, "the type guard to return a boolean", answer, { at });
    }
    return answer ? { value } : { issues: [] };
  };
}

/**
 * Returns the validator for a Standard Schema or a type guard.
 *
 * @throws TypeError if `type` is neither.
 */
export function toValidator(method: string, type: unknown): Validator {
  // Look for a schema first, because ArkType's schemas are also functions.
  const standard = (Object(type) as Partial<StandardSchema>)["~standard"];
  if (isFunction(standard?.validate)) return schemaToValidator(type as StandardSchema);
  if (isFunction(type)) return typeGuardToValidator(type);
  throw mismatch(method, "a Standard Schema or a type guard", type);
}

/** Returns one line for an issue, such as `address.zip: Expected a string`. */
function describeIssue({ message, path }: Issue): string {
  const steps = Array.from(path ?? [], (step) => String(typeof step === "object" ? step.key : step));
  const line = steps.length === 0 ? String(message) : `${steps.join(".")}: ${message}`;
  return line.length > MAX_ISSUE_LENGTH ? `${line.slice(0, MAX_ISSUE_LENGTH)}…` : line;
}

/** Returns a line for each of the first few issues, and then a count of the others. */
function describeIssues(issues: readonly Issue[]): string {
  const lines = Array.from(issues).slice(0, MAX_ISSUES_SHOWN).map(describeIssue);
  if (issues.length > lines.length) lines.push(`And ${issues.length - lines.length} more.`);
  return lines.join("\n");
}

/**
 * Returns the caster for a Standard Schema or a type guard.
 *
 * @param creatingMethod - The method that was given the type, such as `arrayOf`. The caster takes a method
 * name of its own, because a later call such as `push` may be the one that brings an invalid value.
 */
export function toCaster(creatingMethod: string, type: unknown): Caster {
  const validate = toValidator(creatingMethod, type);
  return (method, value, at) => {
    const { issues, value: coerced } = validate(method, value, at);
    if (!issues) return coerced;
    const hint = describeIssues(issues);
    throw castError(method, "a value of the given type", value, { at, hint });
  };
}
