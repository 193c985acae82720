// Tests whether a text contains all the words of a search.
//
// The words come from a request, so there may be thousands of them. The time that one text takes must not grow with
// their number. So only a few are looked for one by one, and all the others are looked for in a single pass.

/** How many words are looked for one by one. People type fewer than this. */
const MAX_SEPARATE_WORDS = 16;

/** The state in which nothing of any word has been read. */
const START = 0;

/** The number of different UTF-16 code units. */
const CODE_UNITS = 0x10000;

/** Combines a state and the code unit that follows it into one key. */
function edgeKey(state: number, unit: number): number {
  return state * CODE_UNITS + unit;
}

/**
 * An Aho-Corasick automaton: a trie of the words, in which each state stands for the beginning of a word. After each
 * code unit of a text, the automaton is in the state for the longest such beginning with which the text so far ends.
 */
class WordAutomaton {
  /** The edges of the trie, from an `edgeKey` to the next state. */
  readonly #edges = new Map<number, number>();

  /** The failure link of each state: the state for the longest beginning of a word that is a proper suffix of it. */
  readonly #fallbacks = [START];

  /**
   * The states for the whole words, except those that a failure link leads to. Such a word lies inside a longer word,
   * so it needs no test. Where any other word ends in a text, the automaton is in exactly that word's state.
   */
  readonly #required = new Set<number>();

  /** Builds the trie one level at a time, since a failure link always leads to a state of an earlier level. */
  constructor(words: readonly string[]) {
    let unfinished = words.map((word) => ({ word, state: START }));
    for (let depth = 0; unfinished.length > 0; depth++) {
      for (const entry of unfinished) {
        entry.state = this.#extend(entry.state, entry.word.charCodeAt(depth));
        if (entry.word.length === depth + 1) this.#required.add(entry.state);
      }
      unfinished = unfinished.filter(({ word }) => word.length > depth + 1);
    }
  }

  /** Returns the child of a state for a code unit, and adds it to the trie if it is new. */
  #extend(parent: number, unit: number): number {
    const known = this.#edges.get(edgeKey(parent, unit));
    if (known !== undefined) return known;

    const child = this.#fallbacks.length;
    const fallback = parent === START ? START : this.#next(this.#fallbacks[parent], unit);
    this.#fallbacks.push(fallback);
    this.#edges.set(edgeKey(parent, unit), child);
    // If the fallback is a whole word, it lies inside the longer word that is being added.
    this.#required.delete(fallback);
    return child;
  }

  /** Returns the state after reading one more code unit. */
  #next(from: number, unit: number): number {
    for (let state = from; ; state = this.#fallbacks[state]) {
      const child = this.#edges.get(edgeKey(state, unit));
      if (child !== undefined) return child;
      if (state === START) return START;
    }
  }

  /** Whether the text contains all the words. The time is linear in the length of the text. */
  findsAllIn(text: string): boolean {
    const found = new Set<number>();
    let state = START;
    for (let index = 0; index < text.length; index++) {
      state = this.#next(state, text.charCodeAt(index));
      if (this.#required.has(state)) found.add(state);
    }
    return found.size === this.#required.size;
  }
}

/**
 * Returns a test for whether a text contains every one of the words.
 *
 * @param words - The words, in any order and with any duplicates. None may be empty.
 */
export function toWordsTest(words: readonly string[]): (text: string) => boolean {
  // A long word is the least likely to occur, so it rules out a text soonest.
  const longestFirst = [...new Set(words)].sort((a, b) => b.length - a.length);
  const separate = longestFirst.slice(0, MAX_SEPARATE_WORDS);
  const others = longestFirst.slice(MAX_SEPARATE_WORDS);
  let automaton: WordAutomaton | undefined;

  return (text) => {
    for (const word of separate) {
      if (!text.includes(word)) return false;
    }
    if (others.length === 0) return true;
    // Usually no text gets this far, and the automaton is never built.
    automaton ??= new WordAutomaton(others);
    return automaton.findsAllIn(text);
  };
}
