// The checked List that `arrayOf` returns. It is a Proxy, whose traps coerce each value that is written.
//
// The list's own mutators bypass the traps, and work on the array behind the Proxy. That lets them coerce all their
// new items before anything changes, and never coerce an item that they only move.
import type { Caster } from "../core/arguments/cast.js";
import type { Callback } from "../core/basics/kinds.js";
import { defineMethod } from "../core/basics/properties.js";
import { MUTATOR_RULES } from "./checked-mutators.js";
import type { CheckedState } from "./checked-state.js";
import { createTraps } from "./checked-traps.js";
import { List } from "./classes.js";
import { createList } from "./list-class.js";
import { LIST_MUTATORS, type ListMutator } from "./list-mutators.js";

/** The state of each checked list, by its Proxy. */
const states = new WeakMap<object, CheckedState>();

/**
 * The key of a method that returns the list's own Proxy. Another library, such as Vue, may put a second Proxy in
 * front of the list. That Proxy passes a read of this key on to the list.
 */
const GET_OWN_PROXY = Symbol("proxy");

class CheckedList<T> extends List<T> {
  /** The methods of a checked list return ordinary lists. */
  static override readonly [Symbol.species] = List;
}

/** Returns the state of the checked list behind another library's Proxy, or `undefined` if there is none. */
function stateBehind(outerProxy: { [GET_OWN_PROXY]?: () => object }): CheckedState | undefined {
  const ownProxy = outerProxy[GET_OWN_PROXY]?.();
  return ownProxy && states.get(ownProxy);
}

/** Returns the checked version of one of `List`'s mutators. */
function toCheckedMutator(name: ListMutator): Callback {
  const mutate = Reflect.get(List.prototype, name) as Callback;
  const { movesItems, castCall } = MUTATOR_RULES[name];

  /** Runs the mutator on the array behind the list's own Proxy. */
  function mutateDirectly(ownProxy: object, state: CheckedState, args: unknown[]): unknown {
    const result = mutate.apply(state.list, castCall(name, state, args).args);
    // The unchecked array must not reach the caller.
    return result === state.list ? ownProxy : result;
  }

  /**
   * Runs the mutator on another library's Proxy, which must see every write. The writes then reach the list's own
   * traps too, so the traps are told which values have been coerced already.
   */
  function mutateThrough(outerProxy: object, state: CheckedState, args: unknown[]): unknown {
    const call = castCall(name, state, args);
    // The other library may react to a write by calling a second mutator, so the earlier set is restored afterwards.
    const earlier = state.alreadyCast;
    state.alreadyCast = new Set(movesItems ? [...state.list, ...call.newItems] : call.newItems);
    try {
      return mutate.apply(outerProxy, call.args);
    } finally {
      state.alreadyCast = earlier;
    }
  }

  return function (this: object, ...args: unknown[]): unknown {
    const ownState = states.get(this);
    if (ownState) return mutateDirectly(this, ownState, args);
    const state = stateBehind(this);
    return state ? mutateThrough(this, state, args) : mutate.apply(this, args);
  };
}

for (const name of LIST_MUTATORS) defineMethod(CheckedList.prototype, name, toCheckedMutator(name));

/**
 * Returns a new checked list.
 *
 * @param items - The first items, which the caller has coerced already.
 * @param cast - Coerces each item that is added later.
 */
export function createCheckedList(items: Iterable<unknown>, cast: Caster): List {
  const state: CheckedState = { list: createList(CheckedList, items), cast };
  const proxy = new Proxy(state.list, createTraps(state));
  states.set(proxy, state);
  defineMethod(state.list, GET_OWN_PROXY, () => proxy);
  return proxy as List;
}
