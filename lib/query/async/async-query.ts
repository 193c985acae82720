// The class behind `AsyncQuery`: the shared methods, run by a pass that can wait, and those that await a callback.
import { itself, toGetter } from "../../core/arguments/accessor.js";
import { checkFunction, checkInteger, limitArguments } from "../../core/arguments/checks.js";
import { toTest } from "../../core/arguments/predicate.js";
import { isFunction } from "../../core/basics/kinds.js";
import type { Cursor, Open, Pass, Sink } from "../cursor.js";
import { Endings } from "../endings.js";
import type { AsyncQuery, OrderedAsyncQuery } from "../interface/index.js";
import type { AsyncSource } from "../interface/waiting.js";
import { BOUNDED, CONTENTS } from "../lazy-query.js";
import { untilLast } from "../reduce.js";
import { guardedGiven, type Recipe, type Runner } from "../runner.js";
import { follower, recipeOf } from "../steps.js";
import { chunks, type Deadline, flatten, select } from "../operators/per-item.js";
import { guardPredicate, refusingPromises, toInvoke, toMaxWait, toPace, toSignal } from "./arguments.js";
import { runToSink, toAsyncIterator } from "./iterator.js";
import type { Signal } from "./host.js";
import { AsyncPass, type Held } from "./pass.js";
import { checkSource, Reader } from "./reader.js";
import { awaiting, deadlineOf } from "./callbacks.js";

class AsyncRunner implements Runner {
  readonly over = BOUNDED.over;
  readonly guard = refusingPromises;
  readonly guardPredicate = guardPredicate;
  readonly #signal: Signal | undefined;
  readonly #sources: Held | undefined;

  constructor(signal: Signal | undefined, sources?: Held) {
    this.#signal = signal;
    this.#sources = sources;
  }

  startPass(): AsyncPass {
    return new AsyncPass(this.#sources, this.#signal);
  }

  query(recipe: Recipe): unknown {
    return new WaitingQuery(recipe);
  }

  run(open: Open, sink: Sink): Promise<unknown> {
    return runToSink(this.startPass(), open, sink);
  }

  admit(method: string, source: unknown): [Open, Runner] {
    checkSource(method, source);
    if (isFunction(source)) {
      const call = (pass: AsyncPass): Cursor => new Reader(method, pass, source({ signal: pass.signal }));
      return [call as Open, this];
    }
    const held: Held = { hold: (pass) => new Reader(method, pass, source), before: this.#sources };
    return [(pass) => (pass as AsyncPass).held.get(held) as Cursor, new AsyncRunner(this.#signal, held)];
  }
}

class WaitingQuery extends Endings implements Record<keyof OrderedAsyncQuery<unknown>, unknown> {
  static {
    Object.defineProperty(this.prototype, Symbol.toStringTag, { value: "AsyncQuery", configurable: true });
    limitArguments(this.prototype, { toIterator: 0, select: 2, mapBy: 2, where: 2, chunk: 2, forEach: 2 });
  }

  constructor(recipe: Recipe) {
    super(recipe);
    // Deep equality cannot wait for the items, so with this an async query equals only itself.
    Object.defineProperty(this, CONTENTS, { value: recipe.open, enumerable: true });
  }

  #select(method: string, accessor: unknown, options: unknown): unknown {
    const invoke = toInvoke(accessor, toGetter(method, accessor));
    return follower(this, awaiting(recipeOf(this).open, invoke, false, toPace(method, options)));
  }

  select(accessor: unknown, options?: unknown): unknown {
    return this.#select("select", accessor, options);
  }
  mapBy(accessor: unknown, options?: unknown): unknown {
    return this.#select("mapBy", accessor, options);
  }
  selectMany(accessor: unknown, extra?: unknown): unknown {
    const lists = select(recipeOf(this).open, toGetter("selectMany", accessor, extra));
    return follower(
      this,
      flatten(lists, (members, at, pass) => new Reader("selectMany", pass as AsyncPass, members, at)),
    );
  }
  where(...args: unknown[]): unknown {
    const [predicate, options] = args;
    const given = isFunction(predicate) ? [] : guardedGiven(recipeOf(this), "where", args.slice(0, 1));
    const invoke = toInvoke(predicate, toTest("where", given));
    return follower(this, awaiting(recipeOf(this).open, invoke, true, toPace("where", options)));
  }
  chunk(size: unknown, options?: unknown): unknown {
    const [count, maxWait] = [checkInteger("chunk", size, 1), toMaxWait(options)];
    const makeDeadline = (pass: Pass): Deadline => deadlineOf(pass as AsyncPass, maxWait);
    return follower(this, chunks(recipeOf(this).open, count, maxWait < Infinity ? makeDeadline : undefined));
  }
  forEach(fn: unknown, options?: unknown): unknown {
    const { open, runner } = recipeOf(this);
    const invoke = toInvoke(checkFunction("forEach", fn), itself);
    return runner.run(awaiting(open, invoke, false, toPace("forEach", options)), untilLast(itself));
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<unknown> {
    return this.toIterator();
  }
  toIterator(): AsyncIterableIterator<unknown> {
    const { open, runner } = recipeOf(this);
    return toAsyncIterator((runner as AsyncRunner).startPass(), open);
  }
}

/**
 * A lazy query over rows that arrive over time: a stream, a cursor, an async generator. It has the methods of a
 * `query`, and those that run it give a promise. However a pass ends, its sources are closed.
 *
 * @example
 * async function* numbers() { yield* [1, 2, 3, 4]; }
 * await asyncQuery(numbers).where((n) => n % 2 === 0).sum(); // => 6
 */
export function asyncQuery<T>(
  source: AsyncSource<T>,
  options?: { readonly signal?: Signal | undefined },
): AsyncQuery<T> {
  const [open, runner] = new AsyncRunner(toSignal(options)).admit("asyncQuery", source);
  return runner.query({ open, runner }) as AsyncQuery<T>;
}
