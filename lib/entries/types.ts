// transform/types: the global types of the array methods. It installs nothing.
export type {} from "../../index.js";
