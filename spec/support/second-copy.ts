import { createRequire } from "node:module";

/** The built library, which shares no module with the source that the tests import. */
export const secondCopy = createRequire(__filename)("transform");
