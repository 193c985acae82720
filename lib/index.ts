export {
  average,
  averageBy,
  max,
  maxBy,
  median,
  medianBy,
  min,
  minBy,
  sum,
  sumBy,
} from "./array/aggregate.js";
export { attachMany, attachOne } from "./array/attach.js";
export { changesBy } from "./array/changes.js";
export { fillGaps } from "./array/fill-gaps.js";
export {
  compact,
  compactBy,
  filter,
  filterBy,
  findBy,
  grep,
  grepBy,
  reject,
  rejectBy,
  where,
} from "./array/filter.js";
export { flattenTree } from "./array/flatten-tree.js";
export {
  group,
  groupArray,
  groupBy,
  groupByArray,
  groupByCount,
  groupByMap,
  groupCount,
  keyBy,
  toHash,
} from "./array/group.js";
export { joinBy } from "./array/join.js";
export { allItems, anyItems } from "./array/junction.js";
export { flat, mapBy } from "./array/map.js";
export { mergeBy } from "./array/merge.js";
export { nsortBy, order, orderBy, sortBy } from "./array/order.js";
export { pivotBy } from "./array/pivot.js";
export {
  indexes,
  itemsAfter,
  itemsAfterIncl,
  itemsBefore,
  itemsBeforeIncl,
  rotate,
  sliced,
} from "./array/position.js";
export { pick, roll, shuffle } from "./array/random.js";
export { diff, intersection } from "./array/sets.js";
export { bisect, chunk, mesh, natatime, nsect, part } from "./array/split.js";
export { annotate, annotateBy, summarize, summarizeBy } from "./array/summarize.js";
export { toTree } from "./array/to-tree.js";
export { repeated, squished, uniq, uniqBy } from "./array/uniq.js";
export { unnest, unpivot } from "./array/unnesting.js";
export { install } from "./autobox/install.js";
export { withTransform } from "./autobox/with-transform.js";
export { Hash, List } from "./collections/classes.js";
export {
  array,
  arrayOf,
  hash,
  hashOf,
  immarray,
  immarrayOf,
  immhash,
  immhashOf,
} from "./collections/factories.js";
export { CastError, MultipleFoundError, NotFoundError } from "./core/basics/error-classes.js";
export { checkFields } from "./fields/check-fields.js";
export { checkForm } from "./fields/check-form.js";
export { dropFields } from "./fields/drop-fields.js";
export { field } from "./fields/field.js";
export { fields } from "./fields/fields.js";
export { period } from "./fields/period.js";
export { periods } from "./fields/periods.js";
export { searchFields } from "./fields/search-fields.js";
export { parseFields } from "./parse/parse-fields.js";
export { asyncQuery } from "./query/async/async-query.js";
export { query } from "./query/query.js";
export { LAST } from "./query/reduce.js";
export { filterEach, mapEach, mapEachToArray, mapEachValue, rejectEach, toArray } from "./record/each.js";

// The types of arguments.
export type { Accessor } from "./core/types/accessors.js";
export type { Comparison } from "./core/types/comparisons.js";
export type { Predicate } from "./core/types/predicates.js";
export type { Columns } from "./parse/parse-types.js";
export type { Summaries } from "./summaries/stored-types.js";

// The types of what the above return. A program that emits declarations must be able to name them.
export type { Junction } from "./array/junction.js";
export type { EachMethods } from "./collections/base-classes.js";
export type { ImmutableHash } from "./collections/factories.js";
export type { ImmutableList } from "./collections/immutable-list.js";
export type { Field, Period } from "./core/types/accessors.js";
export type { Changes } from "./core/types/changes.js";
export type { TreeNode } from "./core/types/trees.js";
export type { FieldCheck } from "./fields/check-types.js";
export type { Dropper } from "./fields/drop-types.js";
export type { Selector } from "./fields/fields-types.js";
export type { ComputedPeriod } from "./fields/period-types.js";
export type { AsyncQuery, OrderedAsyncQuery, OrderedQuery, Query } from "./query/interface/index.js";
export type { Grouping } from "./query/interface/shaping.js";

// The results of generic code, which stay unresolved until it is called. Its declarations need these, and no more.
export type { Filled } from "./array/gaps/result-types.js";
export type { Wrapped as ListForm } from "./collections/base-classes.js";
export type { Value } from "./core/types/accessors.js";
export type { Attached, Copied } from "./core/types/copies.js";
export type { Merged } from "./core/types/merges.js";
export type {
  Compacted,
  Flat,
  GroupArrays,
  Groups,
  HashOf,
  ItemOf,
  KeyText,
  Plain as PlainForm,
  Sum,
} from "./core/types/results.js";
export type { AnyFunction, IsAny, Nullish } from "./core/types/paths.js";
export type { InputOf, OutputOf } from "./core/types/schemas.js";
export type { TreeItem } from "./core/types/trees.js";
export type { Unnested } from "./core/types/unnest.js";
export type { Unpivoted } from "./core/types/unpivot.js";
export type { Dropped } from "./fields/drop-types.js";
export type { Selected } from "./fields/fields-types.js";
export type { ParsedRow } from "./parse/parse-types.js";
export type { Filtered, KeyIn, Mapped, ValueIn, WithValues } from "./record/types.js";
export type { PivotRow } from "./summaries/pivot-types.js";
export type { Annotated, Pivoted, Summarized } from "./summaries/types.js";
