// The deep comparison behind `changesBy`. Two values "agree" in any of these cases:
// - They are the same value, as equality.ts defines it. So an object always agrees with itself, and is not read.
// - Both are missing. A field that is absent, and a hole in an array, count as missing.
// - They are arrays of one length, or plain objects, whose members agree.
import { type AnyRecord, isArray, isObject, isPlainObject } from "../basics/kinds.js";
import { ownKeysOf } from "../basics/properties.js";
import { sameValue } from "./equality.js";
import { isMissing } from "./meaning.js";

/** The most levels of arrays and objects that a comparison enters. It keeps the recursion off the end of the stack. */
export const MAX_DEPTH = 500;

/** Beyond this depth, a comparison watches for circles. Ordinary data is shallower, and does not pay for the watch. */
const SUSPICIOUS_DEPTH = 12;

/** A verdict is cached if it took this many steps. A cheaper comparison is repeated, which needs no memory. */
const STEPS_WORTH_CACHING = 200;

/** The outcome of a comparison. It is `"tooDeep"` if it would have to go beyond {@link MAX_DEPTH} levels. */
export type Verdict = "agree" | "differ" | "tooDeep";

/** Returns the names of the fields of `first`, followed by the names that only `second` has. */
export function namesInEither(first: object, second: object): PropertyKey[] {
  const names = ownKeysOf(first);
  const otherNames = ownKeysOf(second);
  const addsNothing = otherNames.every((name, index) => name === names[index]);
  return addsNothing ? names : [...new Set([...names, ...otherNames])];
}

/** Reads a field that an object may lack. What the object inherits, such as `toString`, is not a field. */
export function ownValueOf(record: object, name: PropertyKey): unknown {
  return Object.hasOwn(record, name) ? (record as AnyRecord)[name] : undefined;
}

function compareAsWholes(a: unknown, b: unknown): Verdict {
  return sameValue(a, b) || (isMissing(a) && isMissing(b)) ? "agree" : "differ";
}

/** Sets of objects that are known to agree with each other (a disjoint-set forest, or union-find). */
class AgreeingSets {
  readonly #parents = new WeakMap<object, object>();

  areTogether(a: object, b: object): boolean {
    return this.#rootOf(a) === this.#rootOf(b);
  }

  join(a: object, b: object): void {
    const rootA = this.#rootOf(a);
    const rootB = this.#rootOf(b);
    if (rootA !== rootB) this.#parents.set(rootA, rootB);
  }

  /** Each node on the way is moved up to its grandparent (path splitting), which keeps the trees flat. */
  #rootOf(member: object): object {
    let node = member;
    let parent = this.#parents.get(node);
    while (parent !== undefined) {
      const grandparent = this.#parents.get(parent);
      if (grandparent !== undefined) this.#parents.set(node, grandparent);
      node = parent;
      parent = grandparent;
    }
    return node;
  }
}

/**
 * Compares values deeply. It caches costly verdicts, so that an object that is reached in many ways, within one
 * value or from many rows, is not read again each time. The data must not change while a comparer is in use.
 */
export class DeepComparer {
  readonly #toData: (object: object) => unknown;
  readonly #agreeing = new AgreeingSets();
  /** For an object, the latest object from which it was found to differ. */
  readonly #differing = new WeakMap<object, object>();
  /** The pairs beyond `SUSPICIOUS_DEPTH` whose comparison has begun and has not ended. */
  readonly #unfinished = new Map<object, object>();
  /** The work done so far: a step for each pair of values compared, and for each name listed. */
  #steps = 0;

  /** @param toData - Returns the data by which an object is compared. For most objects, that is the object itself. */
  constructor(toData: (object: object) => unknown) {
    this.#toData = toData;
  }

  /** Compares two values. It stops at the first difference. */
  compare(a: unknown, b: unknown): Verdict {
    return this.#compareAt(1, a, b);
  }

  #compareAt(depth: number, a: unknown, b: unknown): Verdict {
    this.#steps++;
    if (a === b) return "agree";
    if (!isObject(a) || !isObject(b)) return compareAsWholes(a, b);
    if (this.#agreeing.areTogether(a, b)) return "agree";
    if (this.#differing.get(a) === b) return "differ";

    const stepsBefore = this.#steps;
    const verdict =
      depth > SUSPICIOUS_DEPTH ? this.#compareUnlessCircular(depth, a, b) : this.#compareObjects(depth, a, b);
    if (this.#steps - stepsBefore >= STEPS_WORTH_CACHING) this.#cache(a, b, verdict);
    return verdict;
  }

  #cache(a: object, b: object, verdict: Verdict): void {
    if (verdict === "agree") this.#agreeing.join(a, b);
    if (verdict === "differ") this.#differing.set(a, b);
  }

  /** A circle would reach `MAX_DEPTH` anyway, but only after its objects had been read hundreds of times. */
  #compareUnlessCircular(depth: number, a: object, b: object): Verdict {
    if (this.#unfinished.get(a) === b) return "tooDeep";
    this.#unfinished.set(a, b);
    const verdict = this.#compareObjects(depth, a, b);
    this.#unfinished.delete(a);
    return verdict;
  }

  #compareObjects(depth: number, objectA: object, objectB: object): Verdict {
    const a = this.#toData(objectA);
    const b = this.#toData(objectB);
    if (isArray(a) && isArray(b)) return this.#compareArrays(depth, a, b);
    if (isPlainObject(a) && isPlainObject(b)) return this.#compareRecords(depth, a, b);
    return compareAsWholes(a, b);
  }

  #compareArrays(depth: number, a: readonly unknown[], b: readonly unknown[]): Verdict {
    if (depth > MAX_DEPTH) return "tooDeep";
    if (a.length !== b.length) return "differ";
    for (let index = 0; index < a.length; index++) {
      const verdict = this.#compareAt(depth + 1, a[index], b[index]);
      if (verdict !== "agree") return verdict;
    }
    return "agree";
  }

  #compareRecords(depth: number, a: object, b: object): Verdict {
    if (depth > MAX_DEPTH) return "tooDeep";
    const names = namesInEither(a, b);
    // Listing the names was work too, even if the first field differs.
    this.#steps += names.length;
    for (const name of names) {
      const verdict = this.#compareAt(depth + 1, ownValueOf(a, name), ownValueOf(b, name));
      if (verdict !== "agree") return verdict;
    }
    return "agree";
  }
}
