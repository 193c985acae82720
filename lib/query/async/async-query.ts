// The async query: the function `asyncQuery`, the class behind the type `AsyncQuery`, and its runner.
import { isCallback, itself, toGetter } from "../../core/arguments/accessor.js";
import { checkFunction, checkInteger } from "../../core/arguments/validate.js";
import { limitArguments } from "../../core/arguments/extra-arguments.js";
import { toTest } from "../../core/arguments/predicate.js";
import { isFunction } from "../../core/basics/kinds.js";
import type { Cursor, Open, Pass, Sink } from "../cursor.js";
import { EndingMethods } from "../endings.js";
import type { AsyncQuery, OrderedAsyncQuery } from "../interface/index.js";
import type { AsyncSource } from "../interface/waiting.js";
import { CONTENTS, FINITE_RUNNER } from "../lazy-query.js";
import { chunk, flatten, select } from "../operators/per-item.js";
import { callUntilLast } from "../reduce.js";
import { guardedPredicate, type Pipeline, type Runner } from "../runner.js";
import { addStep, pipelineOf } from "../steps.js";
import {
  FOR_EACH_OPTIONS,
  refuseSelectManyOptions,
  SELECT_OPTIONS,
  toConcurrency,
  toItemCallback,
  toMaxWait,
  toSignal,
  WHERE_OPTIONS,
} from "./arguments.js";
import { selectAwaited, whereAwaited } from "./callbacks.js";
import { createDeadline } from "./deadline.js";
import { guardAgainstPromises, guardPredicate } from "./guards.js";
import type { Signal } from "./host.js";
import { toAsyncIterator } from "./iterator.js";
import { AsyncPass, type HeldSource } from "./pass.js";
import { runToSink } from "./run-to-sink.js";
import { checkSource, SourceCursor } from "./source-cursor.js";

/** The shared operators know only the type `Pass`. In an async query, the pass is always an `AsyncPass`. */
function asAsync(pass: Pass): AsyncPass {
  return pass as AsyncPass;
}

/**
 * The runner of an async query. It stores what each pass needs at its start: the query's signal, and the sources that
 * were given as values. `HeldSource` in pass.ts explains why those sources are special.
 */
class AsyncRunner implements Runner {
  readonly queryOfRows = FINITE_RUNNER.queryOfRows;
  readonly guard = guardAgainstPromises;
  readonly guardPredicate = guardPredicate;
  readonly #signal: Signal | undefined;
  readonly #lastHeld: HeldSource | undefined;

  constructor(signal: Signal | undefined, lastHeld?: HeldSource) {
    this.#signal = signal;
    this.#lastHeld = lastHeld;
  }

  createPass(): AsyncPass {
    return new AsyncPass(this.#lastHeld, this.#signal);
  }

  createQuery(pipeline: Pipeline): unknown {
    return new AsyncLazyQuery(pipeline);
  }

  run(open: Open, sink: Sink): Promise<unknown> {
    return runToSink(this.createPass(), open, sink);
  }

  /** Every async query may be endless. */
  maybeEndless(): Runner {
    return this;
  }

  addSource(method: string, source: unknown): Pipeline {
    checkSource(method, source);
    if (isFunction(source)) {
      const open = (pass: AsyncPass): Cursor =>
        new SourceCursor(method, pass, source({ signal: pass.createSignal() }));
      return { open: (pass) => open(asAsync(pass)), runner: this };
    }
    const held: HeldSource = {
      createCursor: (pass) => new SourceCursor(method, pass, source),
      previous: this.#lastHeld,
    };
    return { open: (pass) => asAsync(pass).cursorOf(held), runner: new AsyncRunner(this.#signal, held) };
  }
}

/** Opens one of the lists that the accessor of `selectMany` returned. */
function openList(list: unknown, index: number, pass: Pass): Cursor {
  return new SourceCursor("selectMany", asAsync(pass), list, index);
}

/** An async query. It adds the methods that can wait for a callback or a timer. */
class AsyncLazyQuery extends EndingMethods implements Record<keyof OrderedAsyncQuery<unknown>, unknown> {
  static {
    Object.defineProperty(this.prototype, Symbol.toStringTag, { value: "AsyncQuery", configurable: true });
    limitArguments(this.prototype, { toIterator: 0, select: 2, mapBy: 2, where: 2, chunk: 2, forEach: 2 });
  }

  constructor(pipeline: Pipeline) {
    super(pipeline);
    // Deep equality cannot wait for the items. It compares functions by identity, so an async query equals only itself.
    Object.defineProperty(this, CONTENTS, { value: pipeline.open, enumerable: true });
  }

  #select(method: string, accessor: unknown, options: unknown): unknown {
    const callback = isCallback(accessor) ? toItemCallback(accessor) : toGetter(method, accessor);
    return addStep(this, selectAwaited, callback, toConcurrency(method, options, SELECT_OPTIONS));
  }

  select(accessor: unknown, options?: unknown): unknown {
    return this.#select("select", accessor, options);
  }
  mapBy(accessor: unknown, options?: unknown): unknown {
    return this.#select("mapBy", accessor, options);
  }
  selectMany(accessor: unknown, extra?: unknown): unknown {
    refuseSelectManyOptions(extra);
    const getList = toGetter("selectMany", accessor, extra);
    return addStep(this, (open) => flatten(select(open, getList), openList));
  }
  where(...args: unknown[]): unknown {
    const [predicate, options] = args;
    // The slice keeps `where()`, which has no predicate, apart from `where(undefined)`.
    const callback = isFunction(predicate)
      ? toItemCallback(predicate)
      : toTest("where", guardedPredicate(pipelineOf(this), "where", args.slice(0, 1)));
    return addStep(this, whereAwaited, callback, toConcurrency("where", options, WHERE_OPTIONS));
  }
  chunk(size: unknown, options?: unknown): unknown {
    const count = checkInteger("chunk", size, 1);
    const maxWait = toMaxWait(options);
    if (maxWait === Infinity) return addStep(this, chunk, count);
    return addStep(this, chunk, count, (pass) => createDeadline(asAsync(pass), maxWait));
  }
  forEach(fn: unknown, options?: unknown): unknown {
    const { open, runner } = pipelineOf(this);
    const callback = toItemCallback(checkFunction("forEach", fn));
    const results = selectAwaited(open, callback, toConcurrency("forEach", options, FOR_EACH_OPTIONS));
    return runner.run(results, callUntilLast(itself));
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<unknown> {
    return this.toIterator();
  }
  toIterator(): AsyncIterableIterator<unknown> {
    const { open, runner } = pipelineOf(this);
    return toAsyncIterator((runner as AsyncRunner).createPass(), open);
  }
}

/**
 * Creates a lazy query over rows that arrive over time. It has the methods of a `query`, and those that run it return a
 * promise. However a run ends, its sources are closed.
 *
 * @param source - A stream, a database cursor, any other iterable or async iterable, or a promise of one. It can also
 * be a function that returns any of these, which is called each time the query runs.
 * @param options - `signal` is an `AbortSignal` that stops any run of the query.
 * @example
 * async function* numbers() { yield* [1, 2, 3, 4]; }
 * await asyncQuery(numbers).where((n) => n % 2 === 0).sum(); // => 6
 */
export function asyncQuery<T>(
  source: AsyncSource<T>,
  options?: { readonly signal?: Signal | undefined },
): AsyncQuery<T> {
  const pipeline = new AsyncRunner(toSignal(options)).addSource("asyncQuery", source);
  return pipeline.runner.createQuery(pipeline) as AsyncQuery<T>;
}
