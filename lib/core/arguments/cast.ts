// The one interpreter of types: Standard Schemas and type guards.
import { CastError } from "../basics/error-classes.js";
import { errorMessage, mismatch, type Place } from "../basics/errors.js";
import { type Callback, isFunction, isObject } from "../basics/kinds.js";
import type { Issue, StandardSchema } from "../types/schemas.js";

export interface Verdict {
  readonly value?: unknown;
  readonly issues?: readonly Issue[] | undefined;
}

export type Validator = (method: string, value: unknown, at?: Place) => Verdict;

/** Gives the coerced value, or throws `CastError`. */
export type Caster = (method: string, value: unknown, at?: Place) => unknown;

function refusePromise(method: string, answer: unknown, at?: Place): void {
  if (!isObject(answer) || !isFunction(answer.then)) return;
  // No one will await it, so its rejection must not end the process.
  answer.then(undefined, () => undefined);
  throw mismatch(method, "a type that answers at once", answer, {
    at,
    hint: "Async schemas and guards cannot be used. Some schemas also answer with a promise when a step of theirs throws.",
  });
}

function fromSchema({ "~standard": standard }: StandardSchema): Validator {
  return (method, value, at) => {
    const verdict = standard.validate(value);
    refusePromise(method, verdict, at);
    if (isObject(verdict) && ("value" in verdict || verdict.issues)) return verdict;
    throw mismatch(method, "the schema to return a value or issues", verdict, { at });
  };
}

function fromGuard(guard: Callback): Validator {
  return (method, value, at) => {
    const answer = guard(value);
    refusePromise(method, answer, at);
    if (typeof answer !== "boolean")
      throw mismatch(method, "the type guard to return a boolean", answer, { at });
    return answer ? { value } : { issues: [] };
  };
}

export function toValidator(method: string, type: unknown): Validator {
  // Schemas come first, because ArkType's are functions too.
  const standard = (Object(type) as Partial<StandardSchema>)["~standard"];
  if (isFunction(standard?.validate)) return fromSchema(type as StandardSchema);
  if (isFunction(type)) return fromGuard(type);
  throw mismatch(method, "a Standard Schema or a type guard", type);
}

const ISSUES_SHOWN = 5;
const LONGEST_LINE = 300;

function explain({ message, path }: Issue): string {
  const steps = Array.from(path ?? [], (step) => String(typeof step === "object" ? step.key : step));
  const line = steps.length === 0 ? String(message) : `${steps.join(".")}: ${message}`;
  return line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line;
}

function explainAll(issues: readonly Issue[]): string {
  const lines = Array.from(issues).slice(0, ISSUES_SHOWN).map(explain);
  if (issues.length > lines.length) lines.push(`And ${issues.length - lines.length} more.`);
  return lines.join("\n");
}

export function toCaster(builder: string, type: unknown): Caster {
  const validate = toValidator(builder, type);
  return (method, value, at) => {
    const { issues, value: coerced } = validate(method, value, at);
    if (!issues) return coerced;
    const hint = explainAll(issues);
    throw new CastError(errorMessage(method, "a value of the given type", value, { at, hint }));
  };
}
