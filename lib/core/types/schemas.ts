// The types of schemas and type guards, which `cast`, `ofType` and the checked collections accept.

/** One problem that a schema found in a value, and where in the value it is. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The part of the Standard Schema interface (https://standardschema.dev) that the library uses. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly "~standard": {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** A Standard Schema (zod, valibot, ArkType), or a type guard. */
export type SchemaOrGuard = StandardSchema | ((value: never) => boolean);

/**
 * The type of a value that has passed the schema or guard `S`. A function that only returns a boolean does
 * not narrow the value, whose type then stays `Unnarrowed`.
 *
 *     OutputOf<StandardSchema<string, Date>> // => Date
 *     OutputOf<(value: unknown) => value is string> // => string
 *     OutputOf<(value: number) => boolean, number> // => number
 */
export type OutputOf<S, Unnarrowed = unknown> = S extends StandardSchema
  ? NonNullable<S["~standard"]["types"]>["output"]
  : S extends (value: unknown) => value is infer Narrowed
    ? Narrowed
    : S extends ((value: Unnarrowed) => value is infer Narrowed extends Unnarrowed)
      ? Narrowed
      : Unnarrowed;

/**
 * The type of a value that the schema or guard `S` accepts. A guard converts nothing, so this is also its output.
 *
 *     InputOf<StandardSchema<string, Date>> // => string
 */
export type InputOf<S> = S extends StandardSchema
  ? NonNullable<S["~standard"]["types"]>["input"]
  : OutputOf<S>;
