// For each mutator of a checked list: which of its arguments are new items, and how they are coerced.
import { type CheckedState, fillGap } from "./checked-state.js";
import { toWriteIndex } from "./guards.js";
import type { ListMutator } from "./list-mutators.js";

/** A call of a mutator, after its new items have been coerced. */
export interface CastCall {
  /** All the arguments to pass to the mutator. */
  readonly args: unknown[];
  /** Those of the arguments that the mutator adds to the list. */
  readonly newItems: unknown[];
}

/** What a checked list needs to know about one mutator. */
export interface MutatorRule {
  /** Whether the mutator may write an item that is in the list already to another index. */
  readonly movesItems: boolean;
  /** Coerces the new items among the arguments. If the type refuses one, it throws and the list does not change. */
  readonly castCall: (method: string, state: CheckedState, args: unknown[]) => CastCall;
}

/** Coerces items that will stand at `start` and after it. An error names the index that its item would have had. */
function castItems(method: string, { cast }: CheckedState, items: unknown[], start: number): unknown[] {
  return items.map((item, offset) => cast(method, item, start + offset));
}

/** Returns the index at which the built-in `splice` or `fill` starts, given its `start` argument. */
function clampStart(start: unknown, length: number): number {
  const index = Math.trunc(Number(start)) || 0;
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
}

function addsNothing(_method: string, _state: CheckedState, args: unknown[]): CastCall {
  return { args, newItems: [] };
}

function castPush(method: string, state: CheckedState, items: unknown[]): CastCall {
  const newItems = castItems(method, state, items, state.list.length);
  return { args: newItems, newItems };
}

function castUnshift(method: string, state: CheckedState, items: unknown[]): CastCall {
  const newItems = castItems(method, state, items, 0);
  return { args: newItems, newItems };
}

function castSplice(method: string, state: CheckedState, args: unknown[]): CastCall {
  // The arguments are sliced, because `splice(1)` and `splice(1, undefined)` do different things.
  const startAndCount = args.slice(0, 2);
  const newItems = castItems(method, state, args.slice(2), clampStart(args[0], state.list.length));
  return { args: [...startAndCount, ...newItems], newItems };
}

function castFill(method: string, state: CheckedState, [item, ...range]: unknown[]): CastCall {
  const newItem = state.cast(method, item, clampStart(range[0], state.list.length));
  return { args: [newItem, ...range], newItems: [newItem] };
}

/** If the index lies past the end, this also fills the gap, once every item has been accepted. */
function castInsert(method: string, state: CheckedState, [index, ...items]: unknown[]): CastCall {
  const start = toWriteIndex(method, index, state.list.length);
  const newItems = castItems(method, state, items, start);
  fillGap(method, state, start);
  return { args: [start, ...newItems], newItems };
}

/** The arguments of `set` are those of an `insert` of exactly one item. */
function castSet(method: string, state: CheckedState, [index, item]: unknown[]): CastCall {
  return castInsert(method, state, [index, item]);
}

/** The rule of each mutator. The compiler requires one for every name in `LIST_MUTATORS`. */
export const MUTATOR_RULES: Readonly<Record<ListMutator, MutatorRule>> = {
  push: { movesItems: false, castCall: castPush },
  pop: { movesItems: false, castCall: addsNothing },
  shift: { movesItems: true, castCall: addsNothing },
  unshift: { movesItems: true, castCall: castUnshift },
  splice: { movesItems: true, castCall: castSplice },
  sort: { movesItems: true, castCall: addsNothing },
  reverse: { movesItems: true, castCall: addsNothing },
  fill: { movesItems: false, castCall: castFill },
  copyWithin: { movesItems: true, castCall: addsNothing },
  set: { movesItems: false, castCall: castSet },
  insert: { movesItems: true, castCall: castInsert },
  delete: { movesItems: true, castCall: addsNothing },
  deleteWhen: { movesItems: true, castCall: addsNothing },
  clear: { movesItems: false, castCall: addsNothing },
};
