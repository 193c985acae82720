// Schemas and type guards in the type system.

export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The part of https://standardschema.dev that is used here. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly "~standard": {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** A Standard Schema (zod, valibot, ArkType), or a type guard. */
export type SchemaOrGuard = StandardSchema | ((value: never) => boolean);

/** What a type gives. A guard that does not narrow leaves `Unnarrowed`. */
export type OutputOf<S, Unnarrowed = unknown> = S extends StandardSchema
  ? NonNullable<S["~standard"]["types"]>["output"]
  : S extends (value: unknown) => value is infer Narrowed
    ? Narrowed
    : S extends ((value: Unnarrowed) => value is infer Narrowed extends Unnarrowed)
      ? Narrowed
      : Unnarrowed;

/** What a type is meant to be given. */
export type InputOf<S> = S extends StandardSchema
  ? NonNullable<S["~standard"]["types"]>["input"]
  : OutputOf<S>;
