// Wraps a copy of the caller's data, for `withTransform(data)`. The results of methods are wrapped in wrap-result.ts.
import { checkIterable } from "../core/arguments/items.js";
import { mismatch } from "../core/basics/errors.js";
import { isHash, isMap } from "../core/basics/kinds.js";
import { DERIVE_HASH } from "../core/basics/marks.js";
import { copyRow } from "../core/rows/copy.js";
import { isListLike, isRecord } from "../record/container.js";
import { List } from "./classes.js";
import { createList } from "./list-class.js";
import { wrapResult } from "./wrap-result.js";

/** Returns a shallow copy of the data that has the methods: a `List`, a `Hash`, a wrapped `Map` or a wrapped record. */
export function wrapCopy(data: unknown): unknown {
  if (isHash(data)) return data[DERIVE_HASH](data);
  if (isMap(data)) return wrapResult(new Map(data), "container", List);
  if (isListLike(data)) return createList(List, checkIterable("withTransform", data));
  if (isRecord(data)) return wrapResult(copyRow(data, "withTransform"), "container", List);
  throw mismatch("withTransform", "a function, an array or other iterable, a record or a Map", data);
}
