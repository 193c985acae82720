import { cases, typeError } from "../support/forms.js";

const of = (...values) => values.map((v, id) => Object.freeze({ k: id % 2, v }));
const CARRY = { v: { carry: "v" } };

// prettier-ignore
cases("carry", [
  ["fills each gap with the latest value", of(1, null, undefined, 2, NaN, " ", new Date(NaN)), "annotate", [CARRY], of(1, 1, 1, 2, 2, 2, 2)],
  ["has nothing before the first value", of(null, "", "a"), "annotate", [CARRY], of(undefined, undefined, "a")],
  ["takes 0 and false as values", of(1, 0, null, false, null), "annotate", [CARRY], of(1, 0, 0, false, false)],
  ["stays within a group", of("a", null, null, "b", null, null), "annotateBy", ["k", CARRY], of("a", undefined, "a", "b", "a", "b")],
  ["gives a row that fails where the carried value", of(-1, 5, -2, null, 6), "annotate", [{ v: { carry: "v", where: (row) => row.v > 0 } }], of(undefined, 5, 5, 5, 6)],
  ["is not for a group", [], "summarize", [CARRY], typeError("use annotateBy")],
  ["takes no pivot", [], "annotate", [{ v: { carry: "v", pivot: "k" } }], typeError("an option of carry (where)")],
  ["takes no window", [], "annotate", [{ v: { carry: "v", window: 2 } }], typeError("an option of carry (where)")],
]);
