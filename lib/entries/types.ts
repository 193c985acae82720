// The entry point "transform/types". It declares the array methods globally, but installs nothing. It is for
// a program that calls `install` or `withTransform` itself.
export type {} from "../../index.js";
