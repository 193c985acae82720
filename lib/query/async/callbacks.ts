// The steps that wait: for callbacks, one at a time or several at once, and for the clock.
import { type Cursor, DONE as IMPORTED_DONE, type Open, type Pass, Step } from "../cursor.js";
import type { Abortable } from "../interface/waiting.js";
import type { Deadline } from "../operators/per-item.js";
import { type Controller, host, isThenable } from "./host.js";
import type { AsyncPass } from "./pass.js";

/** For speed, as `cursor.ts` explains. */
const DONE = IMPORTED_DONE;

/** Calls the user's function. `context` is there if the step has options. */
export type Invoke = (item: unknown, index: number, context?: Abortable) => unknown;

interface Awaiting {
  readonly item: unknown;
  isAnswered: boolean;
  answer: unknown;
}

/**
 * Nothing is read ahead, and an answer that is no promise costs none. Mapping and filtering each have a `next` of
 * their own, because an engine inlines one function into another, but not into itself.
 */
abstract class OneAtATime extends Step {
  declare protected readonly pass: AsyncPass;
  declare protected readonly invoke: Invoke;
  protected index = 0;
  /** The call that gave a promise, until its answer is used. */
  protected awaited: Awaiting | undefined;
  #isClosed = false;

  constructor(source: Cursor, pass: Pass, invoke: Invoke) {
    super(source, pass);
    this.invoke = invoke;
  }

  protected waitFor(item: unknown, promise: PromiseLike<unknown>): unknown {
    const awaited: Awaiting = (this.awaited = { item, isAnswered: false, answer: undefined });
    const onAnswer = (answer: unknown): void => {
      awaited.answer = answer;
      awaited.isAnswered = true;
    };
    this.pass.track(promise, onAnswer, (error) => this.#isClosed || this.pass.fail(error));
    return this.pass.wait();
  }

  override close(): void {
    this.#isClosed = true;
    super.close();
  }
}

class Mapping extends OneAtATime {
  next(): unknown {
    const { pass, awaited } = this;
    if (awaited) {
      if (!awaited.isAnswered) return pass.wait();
      this.awaited = undefined;
      return awaited.answer;
    }
    const item = this.source.next();
    if (item === DONE || pass.isOver) return DONE;
    const answer = this.invoke(item, this.index++);
    if (isThenable(answer)) return this.waitFor(item, answer);
    return pass.isOver ? DONE : answer;
  }
}

class Filtering extends OneAtATime {
  next(): unknown {
    const { pass, source, awaited } = this;
    if (awaited) {
      if (!awaited.isAnswered) return pass.wait();
      this.awaited = undefined;
      if (awaited.answer) return awaited.item;
    }
    for (;;) {
      const item = source.next();
      if (item === DONE || pass.isOver) return DONE;
      const answer = this.invoke(item, this.index++);
      if (isThenable(answer)) return this.waitFor(item, answer);
      if (pass.isOver) return DONE;
      if (answer) return item;
    }
  }
}

export interface Pace {
  readonly concurrency: number;
  readonly ordered: boolean;
  /** Whether calls start while a result is ready. `forEach` must see a result first, since it may be `LAST`. */
  readonly readsAhead: boolean;
}

interface Call {
  readonly item: unknown;
  readonly controller: Controller;
  answer?: unknown;
}

class Several extends Step {
  declare protected readonly pass: AsyncPass;
  readonly #invoke: Invoke;
  readonly #isFilter: boolean;
  readonly #pace: Pace;
  /** The calls that are not passed on yet, by the index of their item. */
  readonly #calls = new Map<number, Call>();
  /** Those that have their answer, by the turn in which they are passed on. */
  readonly #answered = new Map<number, number>();
  #started = 0;
  #settled = 0;
  #passed = 0;
  #hasEnded = false;
  #isClosed = false;

  constructor(source: Cursor, pass: Pass, invoke: Invoke, isFilter: boolean, pace: Pace) {
    super(source, pass);
    this.#invoke = invoke;
    this.#isFilter = isFilter;
    this.#pace = pace;
  }

  next(): unknown {
    for (;;) {
      this.#startCalls();
      const index = this.#answered.get(this.#passed);
      if (this.pass.isOver) return DONE;
      if (index === undefined) return this.#hasEnded && this.#calls.size === 0 ? DONE : this.pass.wait();
      const { item, answer } = this.#calls.get(index) as Call;
      this.#calls.delete(index);
      this.#answered.delete(this.#passed++);
      if (!this.#isFilter) return answer;
      if (answer) return item;
    }
  }

  #startCalls(): void {
    const { pass } = this;
    const { concurrency, readsAhead } = this.#pace;
    while (!this.#hasEnded && !pass.isOver && (readsAhead || this.#answered.size === 0)) {
      if (this.#started - this.#settled >= concurrency || this.#calls.size >= 2 * concurrency) return;
      const item = this.source.next();
      if (pass.isWaiting) return pass.stopWaiting();
      if (item === DONE) this.#hasEnded = true;
      else this.#start(item, this.#started++);
    }
  }

  #start(item: unknown, index: number): void {
    const call: Call = { item, controller: new host.AbortController() };
    const onAnswer = (answer: unknown): void => {
      call.answer = answer;
      this.#answered.set(this.#pace.ordered ? index : this.#settled, index);
      this.#settled++;
    };
    this.#calls.set(index, call);
    // Node makes a controller's signal, which is costly, only when it is read.
    const context = {
      get signal() {
        return call.controller.signal;
      },
    };
    const answer = this.#invoke(item, index, context);
    if (isThenable(answer))
      this.pass.track(answer, onAnswer, (error) => this.#isClosed || this.pass.fail(error));
    else onAnswer(answer);
  }

  override close(): void {
    this.#isClosed = true;
    for (const { controller } of this.#calls.values()) controller.abort(this.pass.reason);
    super.close();
  }
}

/** The awaited answers; or, with `isFilter`, the items whose answer is truthy. */
export function awaiting(open: Open, invoke: Invoke, isFilter: boolean, pace: Pace | undefined): Open {
  return (pass) =>
    pace
      ? new Several(open(pass), pass, invoke, isFilter, pace)
      : new (isFilter ? Filtering : Mapping)(open(pass), pass, invoke);
}

/** A longer timer would fire at once. */
const LONGEST_WAIT = 2 ** 31 - 1;

export function deadlineOf(pass: AsyncPass, milliseconds: number): Deadline {
  let timer: unknown;
  const onTime = (): void => {
    deadline.isDue = true;
    pass.wake();
  };
  const deadline = {
    isDue: false,
    start(): void {
      timer = host.setTimeout(onTime, Math.min(milliseconds, LONGEST_WAIT));
    },
    stop(): void {
      host.clearTimeout(timer);
      deadline.isDue = false;
    },
  };
  return deadline;
}
