export class Author {
  constructor(readonly name) {}
  affiliation(word) {
    return `${this.name} ${word} Harbour Press`;
  }
}

export class Book {
  constructor(
    readonly title,
    readonly genre,
    readonly price,
    readonly author,
    readonly stock,
  ) {}
  isSoldOut() {
    return this.stock === 0;
  }
  priceWithTax(rate) {
    return this.price * (1 + rate);
  }
  isIn(genre) {
    return this.genre === genre;
  }
}

export const okafor = new Author("Okafor");
export const brandt = new Author("Brandt");

export const tide = new Book("The Tide Clock", "scifi", 8, okafor, 3);
export const moss = new Book("Moss and Iron", "fantasy", 12, brandt, 0);
export const orbit = new Book("Slow Orbit", "scifi", 100, okafor, 1);
export const ash = new Book("The Ash Road", "crime", 8, brandt, 5);
export const books = [tide, moss, orbit, ash];

/** Stands for a number the way decimal libraries do. */
export class Decimal {
  constructor(readonly digits) {}
  valueOf() {
    return this.digits;
  }
}
