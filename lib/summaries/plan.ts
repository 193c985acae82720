import type { Guard } from "../core/arguments/checks.js";
import { type Plan as Parts, toPlan } from "./read.js";

/** The arguments of a method that summarizes, checked and ready to run. */
export interface Plan extends Parts {
  /** Whether all rows form one group, which exists even if there are no rows. */
  readonly isWhole: boolean;
}

/** Reads the arguments of `summarize`. */
export function planSummarize(args: unknown[], guard?: Guard): Plan {
  return { ...toPlan("summarize", [[], ...args], false, guard), isWhole: true };
}

/** Reads the arguments of `summarizeBy`. */
export function planSummarizeBy(args: unknown[], guard?: Guard): Plan {
  return { ...toPlan("summarizeBy", args, false, guard), isWhole: false };
}
