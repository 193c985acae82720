// Builds a tree from rows that name their parents. Each step is a loop over the rows, so a tree may be of any depth.
import { refuseExtraArguments } from "../core/arguments/extra-arguments.js";
import { toItems } from "../core/arguments/items.js";
import { checkOptions } from "../core/arguments/options.js";
import type { Getter } from "../core/arguments/path.js";
import { describe, mismatch } from "../core/basics/errors.js";
import { type AnyRecord, isArray, isObject } from "../core/basics/kinds.js";
import { checkRow, copyRow, putField } from "../core/rows/copy.js";
import { checkFieldName, readField } from "../core/rows/field-names.js";
import { duplicateKeyError, NO_KEY, RowIndex } from "../core/rows/row-index.js";
import { describeKey, refuseUnequalLists, toRowKey } from "../core/rows/row-key.js";
import type { Items } from "../core/types/items.js";
import type { AnyRowKey, CheckedRowKey, OtherRowKey, RowKeyValue } from "../core/types/row-keys.js";
import type { RequireRoomForChildren, TreeNodes } from "../core/types/trees.js";
import { isMissing } from "../core/values/meaning.js";

/** Stands for the index of a root's parent. */
const NO_PARENT = -1;

/** The most ids of a circle that an error message shows. */
const MAX_SHOWN_IDS = 6;

/** Returns a table from each id to the index of its row. It throws if two rows have the same id. */
function indexIds(rows: readonly unknown[], idOf: Getter): RowIndex<number> {
  const ids = new RowIndex<number>();
  for (let at = 0; at < rows.length; at++) {
    const id = idOf(checkRow("toTree", rows[at], at), at);
    const keyId = ids.add(id, at);
    if (keyId !== NO_KEY && ids.firstRowOf(keyId) !== at) {
      throw duplicateKeyError(
        "toTree",
        { key: id, indexes: [ids.firstRowOf(keyId), at] },
        "Each row needs an id of its own. If it takes several fields to identify a row, give both keys as lists.",
      );
    }
  }
  return ids;
}

/** Returns the index of each row's parent. A row that names no parent, an unknown one or itself gets `NO_PARENT`. */
function findParents(rows: readonly unknown[], ids: RowIndex<number>, parentKeyOf: Getter): Int32Array {
  const parents = new Int32Array(rows.length).fill(NO_PARENT);
  for (let at = 0; at < rows.length; at++) {
    const keyId = ids.find(parentKeyOf(rows[at], at));
    if (keyId !== NO_KEY && ids.firstRowOf(keyId) !== at) parents[at] = ids.firstRowOf(keyId);
  }
  return parents;
}

/**
 * Returns the index of a row that is its own ancestor, or `undefined` if every row leads to a root.
 *
 * A walk goes up from each row, and marks the rows that it passes. It stops at the first row that has a mark, so no
 * row is passed twice. An earlier walk's mark leads to a root. The walk's own mark means that it has gone round a
 * circle, and that this row is on the circle.
 */
function findRowOnCircle(parents: Int32Array): number | undefined {
  const unmarked = -1;
  const marks = new Int32Array(parents.length).fill(unmarked);
  for (let start = 0; start < parents.length; start++) {
    let at = start;
    while (at !== NO_PARENT && marks[at] === unmarked) {
      marks[at] = start;
      at = parents[at];
    }
    if (at !== NO_PARENT && marks[at] === start) return at;
  }
  return undefined;
}

/** Throws if some rows form a circle of parents. No root would lead to those rows, so they would be lost. */
function refuseCircle(rows: readonly unknown[], parents: Int32Array, idOf: Getter): void {
  const first = findRowOnCircle(parents);
  if (first === undefined) return;

  const circle = [first];
  for (let at = parents[first]; at !== first; at = parents[at]) circle.push(at);
  const shownIds = circle.slice(0, MAX_SHOWN_IDS).map((at) => describeKey(idOf(rows[at], at)));
  if (circle.length > MAX_SHOWN_IDS) shownIds.push("…");
  throw new TypeError(
    `toTree: expected no row to be its own ancestor, got the id ${shownIds[0]} at index ${first}.\n` +
      `Its parents form a circle of ${circle.length} rows: ${[...shownIds, shownIds[0]].join(" → ")}.`,
  );
}

/** Whether a row's own value in the field for children may be overwritten: it is missing, or it holds earlier nodes. */
function isReplaceable(value: unknown): boolean {
  // Unlike `every`, `findIndex` visits holes.
  return isArray(value) ? value.findIndex((member) => !isObject(member)) < 0 : isMissing(value);
}

/** Returns a copy of a row, with an empty array in the field `name`. */
function toNode(row: object, name: PropertyKey, at: number): AnyRecord {
  const node = copyRow(row, "toTree");
  const ownValue = readField(node, name);
  if (!isReplaceable(ownValue)) {
    throw mismatch("toTree", `the field ${describe(name)} to be missing or an array of objects`, ownValue, {
      at,
      hint: 'The child nodes would overwrite it. Put them in another field with an option such as { children: "nodes" }.',
    });
  }
  putField(node, name, []);
  return node;
}

function addChild(parent: AnyRecord, name: PropertyKey, child: AnyRecord): void {
  const children = parent[name] as AnyRecord[];
  // A push onto an empty array reserves room for 17 members, which most nodes never need.
  if (children.length === 0) putField(parent, name, [child]);
  else children.push(child);
}

/**
 * Builds a tree from rows that name their parents, such as the entries of a menu or the comments of a thread.
 * Each node is a copy of a row, with an array `children`. The rows may come in any order, and siblings keep theirs.
 *
 * A row is a root if its parent key is missing or blank, is its own id, or is the id of no row. So no row is lost.
 *
 * @param idKey - A field name, a path, a list of those, or a function that gives each row's id.
 * @param parentKey - The same for the id of each row's parent.
 * @param options - `children` gives another name to the field that holds a node's children.
 * @returns A new array of the roots, in their original order.
 * @throws TypeError if an item is not an object, if an id occurs twice, or if rows form a circle of parents. It also
 * throws if a row already has a value in the field for children, unless that value is an array of objects.
 * @see {@link flattenTree} to list the nodes of a tree.
 * @example
 * toTree([{ id: 2, parentId: 1 }, { id: 1, parentId: null }], "id", "parentId"); // => [{ id: 1, parentId: null, children: [{ id: 2, parentId: 1, children: [] }] }]
 */
export function toTree<
  T extends object,
  const A extends AnyRowKey<T>,
  const B extends AnyRowKey<T>,
  const Name extends PropertyKey = "children",
>(
  items: Items<T>,
  idKey: CheckedRowKey<T, A> & NoInfer<RequireRoomForChildren<T, Name>>,
  parentKey: OtherRowKey<T, B, RowKeyValue<T, A>>,
  options?: { readonly children?: Name },
): TreeNodes<T, NoInfer<Name>>;
export function toTree(items: Items<unknown>, ...args: unknown[]): unknown[] {
  const [idKey, parentKey, options] = args;
  const idOf = toRowKey("toTree", idKey);
  const parentKeyOf = toRowKey("toTree", parentKey);
  refuseUnequalLists("toTree", idKey, parentKey);
  const { children = "children" } = checkOptions("toTree", options, ["children"]);
  const name = checkFieldName("toTree", children);
  refuseExtraArguments("toTree", args, 3);

  const rows = toItems("toTree", items);
  const parents = findParents(rows, indexIds(rows, idOf), parentKeyOf);
  refuseCircle(rows, parents, idOf);

  const nodes = Array.from(rows, (row, at) => toNode(row as object, name, at));
  const roots: AnyRecord[] = [];
  for (let at = 0; at < nodes.length; at++) {
    if (parents[at] === NO_PARENT) roots.push(nodes[at]);
    else addChild(nodes[parents[at]], name, nodes[at]);
  }
  return roots;
}
