// Lists the nodes of a tree (a pre-order traversal). It keeps a stack of its own, so a tree may be of any depth.
import { toGetter } from "../core/arguments/accessor.js";
import { toItems } from "../core/arguments/items.js";
import { describe } from "../core/basics/errors.js";
import { isIterable, isObject } from "../core/basics/kinds.js";
import { describeKey } from "../core/rows/row-key.js";
import type { AnyAccessor } from "../core/types/accessors.js";
import type { Items } from "../core/types/items.js";
import type { ChildrenAccessor, TreeItem } from "../core/types/trees.js";
import { ValueIndex } from "../core/values/equality.js";
import { isMissing, meaningOf } from "../core/values/meaning.js";

/** A list of siblings that the walk has entered. The stack has one for each depth, and the first holds the roots. */
interface Level {
  readonly parent: unknown;
  readonly siblings: readonly unknown[];
  /** The index of the sibling that the walk is at, or is below. It is -1 before the first. */
  at: number;
}

/** The nodes above the one that the walk is at. Two nodes are one if they are the "same value", as two equal ids are. */
class Ancestors {
  readonly #nodeIds = new ValueIndex();
  /** The ids of the ancestors, from the root down. */
  readonly #path: number[] = [];
  /** By id, whether a node is in the path. */
  readonly #isInPath: boolean[] = [];

  push(node: unknown): void {
    const id = this.#nodeIds.add(node);
    this.#path.push(id);
    this.#isInPath[id] = true;
  }

  pop(): void {
    const id = this.#path.pop();
    if (id !== undefined) this.#isInPath[id] = false;
  }

  /** Returns the depth at which a node is among the ancestors, or `undefined` if it is not among them. */
  depthOf(node: unknown): number | undefined {
    const id = this.#nodeIds.find(node);
    return id >= 0 && this.#isInPath[id] ? this.#path.indexOf(id) : undefined;
  }
}

/** An error message shows this many steps from each end of a long way down the tree. */
const SHOWN_STEPS_PER_END = 4;

/** Says where the walk is, by the index at each level: `depth 2 (root 0, child 3, child 1)`. */
function describePlace(levels: readonly Level[]): string {
  const steps = levels.map(({ at }, depth) => (depth === 0 ? `root ${at}` : `child ${at}`));
  const hiddenCount = steps.length - 2 * SHOWN_STEPS_PER_END;
  if (hiddenCount > 1) steps.splice(SHOWN_STEPS_PER_END, hiddenCount, "…");
  return `depth ${levels.length - 1} (${steps.join(", ")})`;
}

function ownAncestorError(node: unknown, levels: readonly Level[], earlierDepth: number): TypeError {
  // An id or a date is shown by its text. The fields of any other object may be private.
  const shown = isObject(node) && meaningOf(node) !== undefined ? describeKey(node) : describe(node);
  return new TypeError(
    `flattenTree: expected no node to be its own ancestor, got ${shown} at ${describePlace(levels)}.\n` +
      `The same node is above it, at depth ${earlierDepth}.`,
  );
}

/** Returns the children that the accessor gave, in a new array, because an accessor may reuse its own array. */
function toChildren(value: unknown, levels: readonly Level[]): unknown[] {
  if (isIterable(value)) return [...value];
  if (isMissing(value)) return [];
  throw new TypeError(
    `flattenTree: expected a node's children to be an array or other iterable, got ${describe(value)} ` +
      `at ${describePlace(levels)}.\nFor a node that has no children, the accessor can give null or undefined.`,
  );
}

/**
 * Lists every node of a tree, with its depth and its parent. The items are the roots. The order is depth first, as in
 * a table of contents: a node comes before its children, and those come before the node's next sibling.
 *
 * @param accessor - A field name, a path, a method call or a function that gives a node's children, as an array or
 * another iterable. A missing value means that the node has no children. It is used on the nodes of every level.
 * @returns A new array with `{ item, depth, parent }` for each node. `item` is the node itself, and not a copy.
 * `parent` is the node above it. A root has the depth 0 and the parent `undefined`.
 * @throws TypeError if a node is its own ancestor, or if the accessor gives a string or a value that is not iterable.
 * @see {@link toTree} to build a tree from rows that name their parents.
 * @example
 * flattenTree(["a"], (id) => (id === "a" ? ["b"] : [])); // => [{ item: "a", depth: 0, parent: undefined }, { item: "b", depth: 1, parent: "a" }]
 */
export function flattenTree<T, const A extends AnyAccessor<T>>(
  items: Items<T>,
  accessor: ChildrenAccessor<T, A>,
): { item: TreeItem<T, A>; depth: number; parent: TreeItem<T, A> | undefined }[];
export function flattenTree(items: Items<unknown>, accessor: unknown, extra?: unknown): unknown[] {
  const childrenOf = toGetter("flattenTree", accessor, extra);
  const roots: Level = { parent: undefined, siblings: toItems("flattenTree", items), at: -1 };
  const levels = [roots];
  const ancestors = new Ancestors();
  const entries: unknown[] = [];

  while (levels.length > 0) {
    const depth = levels.length - 1;
    const level = levels[depth];
    level.at++;
    if (level.at >= level.siblings.length) {
      levels.pop();
      ancestors.pop();
      continue;
    }

    const item = level.siblings[level.at];
    const earlierDepth = ancestors.depthOf(item);
    if (earlierDepth !== undefined) throw ownAncestorError(item, levels, earlierDepth);
    entries.push({ item, depth, parent: level.parent });

    const children = toChildren(childrenOf(item, roots.at), levels);
    if (children.length > 0) {
      levels.push({ parent: item, siblings: children, at: -1 });
      ancestors.push(item);
    }
  }
  return entries;
}
