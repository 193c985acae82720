/**
 * A map from a pair of 32-bit integers to an integer from 0, in one typed array. It lets a composite key be
 * looked up by the numbers of its members, with no text built and no `Map` for each first member.
 */
export class PairTable {
  /** Three cells a slot: the pair, then its value plus one, so that 0 marks a free slot. */
  #cells = new Int32Array(3 * 4);
  #mask = 3;
  size = 0;

  #slotOf(a: number, b: number): number {
    const cells = this.#cells;
    let hash = Math.imul(Math.imul(a, 0x9e3779b1) + b, 0x85ebca6b);
    hash ^= hash >>> 15;
    for (; ; hash++) {
      const slot = 3 * (hash & this.#mask);
      if (cells[slot + 2] === 0 || (cells[slot] === a && cells[slot + 1] === b)) return slot;
    }
  }

  /** The pair's value. If it has none, it gets `fresh`, unless that is -1. */
  getOrInsert(a: number, b: number, fresh: number): number {
    const cells = this.#cells;
    const slot = this.#slotOf(a, b);
    if (cells[slot + 2] !== 0 || fresh < 0) return cells[slot + 2] - 1;
    cells[slot] = a;
    cells[slot + 1] = b;
    cells[slot + 2] = fresh + 1;
    if (++this.size * 2 > this.#mask) this.#grow();
    return fresh;
  }

  #grow(): void {
    const old = this.#cells;
    this.#cells = new Int32Array(old.length * 2);
    this.#mask = this.#mask * 2 + 1;
    this.size = 0;
    for (let slot = 0; slot < old.length; slot += 3) {
      if (old[slot + 2] !== 0) this.getOrInsert(old[slot], old[slot + 1], old[slot + 2] - 1);
    }
  }
}
