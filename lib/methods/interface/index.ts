import type { Form, Plain } from "../../core/arguments/result-types.js";
import type { AggregateMethods } from "./aggregate.js";
import type { FilterMethods } from "./filter.js";
import type { GroupMethods } from "./group.js";
import type { OrderMethods } from "./order.js";
import type { RecordMethods } from "./record.js";
import type { SplitMethods } from "./split.js";

/**
 * The one interface of the methods in `ARRAY_TABLE`, for native arrays and for `List`.
 *
 * Each method takes its item type from `this`, not from a parameter of the interface. The members
 * are then the same on every array type, so adding them cannot change which arrays are assignable to which.
 */
export interface ArrayMethods<F extends Form = Plain>
  extends
    FilterMethods<F>,
    OrderMethods<F>,
    GroupMethods<F>,
    AggregateMethods,
    SplitMethods<F>,
    RecordMethods<F> {}
