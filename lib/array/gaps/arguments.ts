// Checks the two arguments of `fillGaps`, before any row is read.
import { describe, mismatch } from "../../core/basics/errors.js";
import { isIterable, isPlainObject } from "../../core/basics/kinds.js";
import { ownKeysOf } from "../../core/basics/properties.js";
import { type AxisPlan, draftSeenAxis, METHOD } from "./axis.js";
import { planEveryAxis } from "./every-axis.js";
import { planListAxis } from "./list-axis.js";

function planAxis(name: PropertyKey, given: unknown): AxisPlan {
  if (given === "seen") return draftSeenAxis;
  if (isIterable(given)) return planListAxis(given);
  if (isPlainObject(given)) return planEveryAxis(name, given);
  throw mismatch(METHOD, `a list, "seen" or { every } as the axis ${describe(name)}`, given);
}

/** Returns the plan of each axis, by the name of its field. */
export function readAxes(axes: unknown): Map<PropertyKey, AxisPlan> {
  if (!isPlainObject(axes)) {
    throw mismatch(METHOD, "an object from field names to axes", axes, {
      hint: 'For example: { day: { every: "day" }, shop: "seen", size: ["S", "M", "L"] }.',
    });
  }
  return new Map(ownKeysOf(axes).map((name) => [name, planAxis(name, axes[name])]));
}

/** Returns each default by the name of its field. `"*"` is among them if it was given. */
export function readDefaults(
  defaults: unknown,
  axisNames: readonly PropertyKey[],
): Map<PropertyKey, unknown> {
  if (defaults === undefined) return new Map();
  if (!isPlainObject(defaults)) {
    throw mismatch(METHOD, "an object from field names to defaults", defaults, {
      hint: 'To give every other field one default, name it "*", as in { "*": 0 }.',
    });
  }
  const names = ownKeysOf(defaults);
  const clash = names.find((name) => axisNames.includes(name));
  if (clash !== undefined) {
    throw mismatch(METHOD, "a default for a field that is not an axis", clash, {
      hint: "A new row gets that field from the axis, so remove the default.",
    });
  }
  return new Map(names.map((name) => [name, defaults[name]]));
}
