// The tuned version of `PairMap` in ../pair-map.ts, which defines its behaviour.

/** A slot is three consecutive cells of the array. These are their offsets. */
const FIRST = 0;
const SECOND = 1;
const VALUE_PLUS_ONE = 2;
const CELLS_PER_SLOT = 3;

/** Values are stored plus one, so that the zeros of a new array mark its slots as empty. */
const EMPTY = 0;

/** The number of slots is always a power of two, so that a bit mask can reduce a hash to a slot. */
const INITIAL_SLOTS = 4;

/** Multiplicative hashing. The constants are the golden ratio's and one of MurmurHash3's. */
function hashPair(first: number, second: number): number {
  const hash = Math.imul(Math.imul(first, 0x9e3779b1) + second, 0x85ebca6b);
  // The mask keeps only the low bits, so the better mixed high bits are folded into them.
  return hash ^ (hash >>> 15);
}

/**
 * Maps an ordered pair of 32-bit integers to an id. It is a hash table with open addressing and linear probing, held
 * in one typed array. A look-up therefore builds no string, and there is no inner `Map` for each first integer.
 */
export class PairTable {
  /** The number of pairs. */
  size = 0;
  #cells = new Int32Array(INITIAL_SLOTS * CELLS_PER_SLOT);
  /** The number of slots, minus one. */
  #mask = INITIAL_SLOTS - 1;

  /** Returns the value of the pair, or `NOT_FOUND` (-1), which is what an empty slot decodes to. */
  get(first: number, second: number): number {
    return this.#cells[this.#findSlot(first, second) + VALUE_PLUS_ONE] - 1;
  }

  /** Returns the value of the pair. If the pair is new, it first stores `value`, which must not be negative. */
  getOrInsert(first: number, second: number, value: number): number {
    const cells = this.#cells;
    const slot = this.#findSlot(first, second);
    const stored = cells[slot + VALUE_PLUS_ONE];
    if (stored !== EMPTY) return stored - 1;
    cells[slot + FIRST] = first;
    cells[slot + SECOND] = second;
    cells[slot + VALUE_PLUS_ONE] = value + 1;
    this.size++;
    // Staying less than half full keeps searches short, and ensures that each one ends.
    if (this.size * 2 > this.#mask) this.#grow();
    return value;
  }

  /** Returns the index of the first cell of the slot that holds the pair, or of the empty slot where it belongs. */
  #findSlot(first: number, second: number): number {
    const cells = this.#cells;
    for (let probe = hashPair(first, second); ; probe++) {
      const slot = (probe & this.#mask) * CELLS_PER_SLOT;
      if (cells[slot + VALUE_PLUS_ONE] === EMPTY) return slot;
      if (cells[slot + FIRST] === first && cells[slot + SECOND] === second) return slot;
    }
  }

  /** Doubles the number of slots, and inserts every pair again. */
  #grow(): void {
    const oldCells = this.#cells;
    this.#cells = new Int32Array(oldCells.length * 2);
    this.#mask = this.#mask * 2 + 1;
    this.size = 0;
    for (let slot = 0; slot < oldCells.length; slot += CELLS_PER_SLOT) {
      const stored = oldCells[slot + VALUE_PLUS_ONE];
      if (stored !== EMPTY) this.getOrInsert(oldCells[slot + FIRST], oldCells[slot + SECOND], stored - 1);
    }
  }
}
