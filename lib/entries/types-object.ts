// transform/types/object: the global types of the array and Object methods. It installs nothing.
import type { RecordMethods } from "../methods/signatures.js";

export type {} from "../../index.js";

declare global {
  interface Object extends RecordMethods {}
}
