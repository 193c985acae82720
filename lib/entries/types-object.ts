// The entry point "transform/types/object". It declares the array methods and the record methods globally,
// but installs nothing.
import type { RecordMethods } from "../methods/signatures.js";

export type {} from "../../index.js";

declare global {
  interface Object extends RecordMethods {}
}
