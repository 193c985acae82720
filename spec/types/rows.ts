// The row types that the type tests share. The tests in this folder are compiled, never run.
export interface Address {
  city: string;
  geo?: { lat: number };
}

export interface Author {
  name: string;
  address: Address;
  mentor?: Author;
  greet(greeting: string): string;
}

export interface Book {
  title: string;
  price: number;
  genre: "fantasy" | "scifi";
  rating: number | null;
  published: Date;
  tags: string[];
  author: Author;
  editor?: Author;
  "U.S. gross": number;
  isSoldOut(): boolean;
  priceWithTax(rate: number): number;
}

export interface Circle {
  kind: "circle";
  radius: number;
}

export interface Square {
  kind: "square";
  side: number;
}

export type Shape = Circle | Square;

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `exactly<T>()(value)` compiles only if the type of `value` is `T` itself: not wider, narrower or `any`. */
export declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [mismatch: Actual]
) => void;

export declare const books: Book[];
export declare const shapes: Shape[];
export declare const isString: (value: unknown) => value is string;
