// The class that Hash extends. It is empty, and typed with the record methods that Hash gets from the one table.
import type { Form } from "../core/types/results.js";
import type { RecordMethods } from "../methods/signatures.js";
import type { HASH_FORM } from "../record/types.js";
import type { Hash } from "./classes.js";
import type { Wrapped } from "./wrap.js";

interface HashForm extends Form {
  readonly array: Hash<this["content"]>;
}

export const HashBase = class {} as new () => RecordMethods<Wrapped> & { readonly [HASH_FORM]: HashForm };
