// The methods that join two sources or treat them as sets, shared by synchronous and async queries. Each checks its
// arguments at once, and leaves the work to an operator. Their public types and doc comments are in interface/.
import { limitArguments } from "../core/arguments/extra-arguments.js";
import { checkFunction } from "../core/arguments/validate.js";
import { ATTACH_MANY, ATTACH_ONE, type AttachMethod, toAttachment } from "../core/rows/attachment.js";
import { type Join, JOIN_HINTS, toJoin } from "../core/rows/join-table.js";
import type { Open } from "./cursor.js";
import { concat, zip } from "./operators/combine.js";
import { attach, groupJoin, join } from "./operators/join.js";
import { distinct, distinctBy, type Equals, except, intersect, toEquals } from "./operators/sets.js";
import { guardedGetter } from "./runner.js";
import { addStep, pipelineOf, StepMethods } from "./steps.js";

const GROUP_JOIN_HINTS = ["inner", "left"];

/** Adds the methods that take a second source, and those that remove duplicates. */
export class CombiningSteps extends StepMethods {
  static {
    limitArguments(this.prototype, { distinct: 1, zip: 2, union: 2, intersect: 2, except: 2 });
  }

  /** Like `addStep`, for an operator that also reads a second source. */
  #addStepWithOther<A extends unknown[]>(
    method: string,
    source: unknown,
    operator: (open: Open, other: Open, ...args: A) => Open,
    ...args: A
  ): unknown {
    const { open: other, runner } = pipelineOf(this).runner.addSource(method, source);
    return runner.createQuery({ open: operator(pipelineOf(this).open, other, ...args), runner });
  }

  #toEquals(method: string, fn: unknown): Equals {
    return toEquals(method, fn, pipelineOf(this).runner.guard);
  }

  #toJoin(method: string, hints: readonly string[], args: unknown[]): Join {
    const { guard } = pipelineOf(this).runner;
    const spec = toJoin(method, hints, args);
    const key = guard(method, spec.key, args.slice(1));
    return { ...spec, key, otherKey: guard(method, spec.otherKey), joiner: guard(method, spec.joiner) };
  }

  #attach(method: AttachMethod, args: unknown[]): unknown {
    const attachment = toAttachment(method, args, pipelineOf(this).runner.guard);
    return this.#addStepWithOther(attachment.method, attachment.other, attach, attachment);
  }

  concat(...others: unknown[]): unknown {
    let { open, runner } = pipelineOf(this);
    for (const source of others) {
      const other = runner.addSource("concat", source);
      open = concat(open, other.open);
      runner = other.runner;
    }
    return runner.createQuery({ open, runner });
  }
  zip(other: unknown, fn?: unknown): unknown {
    const toPair = (left: unknown, right: unknown): unknown => [left, right];
    const combine =
      fn === undefined ? toPair : pipelineOf(this).runner.guard("zip", checkFunction("zip", fn));
    return this.#addStepWithOther("zip", other, zip, combine, "eitherEnds");
  }
  join(...args: unknown[]): unknown {
    const spec = this.#toJoin("join", JOIN_HINTS, args);
    return this.#addStepWithOther("join", spec.other, join, spec);
  }
  groupJoin(...args: unknown[]): unknown {
    const spec = this.#toJoin("groupJoin", GROUP_JOIN_HINTS, args);
    return this.#addStepWithOther(
      "groupJoin",
      spec.other,
      groupJoin,
      spec,
      pipelineOf(this).runner.queryOfRows,
    );
  }
  attachOne(...args: unknown[]): unknown {
    return this.#attach(ATTACH_ONE, args);
  }
  attachMany(...args: unknown[]): unknown {
    return this.#attach(ATTACH_MANY, args);
  }
  distinct(equals?: unknown): unknown {
    return addStep(this, distinct, this.#toEquals("distinct", equals));
  }
  distinctBy(accessor: unknown, extra?: unknown): unknown {
    return addStep(this, distinctBy, guardedGetter(pipelineOf(this), "distinctBy", accessor, extra));
  }
  union(source: unknown, fn?: unknown): unknown {
    const { open, withDuplicates = open } = pipelineOf(this);
    const { open: other, runner } = pipelineOf(this).runner.addSource("union", source);
    const equals = this.#toEquals("union", fn);
    // Consecutive unions can share one `distinct` only if they all use the default equality.
    if (fn !== undefined) return runner.createQuery({ open: distinct(concat(open, other), equals), runner });
    const all = concat(withDuplicates, other);
    return runner.createQuery({ open: distinct(all, equals), runner, withDuplicates: all });
  }
  intersect(other: unknown, equals?: unknown): unknown {
    return this.#addStepWithOther("intersect", other, intersect, this.#toEquals("intersect", equals));
  }
  except(other: unknown, equals?: unknown): unknown {
    return this.#addStepWithOther("except", other, except, this.#toEquals("except", equals));
  }
}
