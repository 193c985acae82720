// The types of `toTree` and `flattenTree`. The quoted techniques are explained in README.md. The examples use:
//
//     type Street = { name: string };
//     type City = { mayor: string; parts: Street[] };
//     type Region = { code: number; parts?: City[] };
import type { TAKES_VALUE } from "../basics/marks.js";
import type { CheckedAccessor, Value } from "./accessors.js";
import type { Copied } from "./copies.js";
import type { IfResolved } from "./generics.js";
import type { AnyFunction, IsAny, IsWideKey, Nullish } from "./paths.js";
import type { ArrayOf, Form, ItemOf, Plain } from "./results.js";

// Building a tree

/**
 * A node that `toTree` builds from a `Row`: a plain copy of the row, with an array of the nodes below it.
 * `Name` is the field that holds that array, as the option `children` gives it.
 *
 * @example
 * type Page = { id: number; parentId?: number };
 * const pages: Page[] = [{ id: 1 }];
 * const menu: TreeNode<Page, "items">[] = toTree(pages, "id", "parentId", { children: "items" });
 * menu; // => [{ id: 1, items: [] }]
 */
export type TreeNode<Row, Name extends PropertyKey = "children"> = Copied<
  Row,
  unknown,
  IsWideKey<Name> extends true ? never : Name
> & { [N in Name]: TreeNode<Row, Name>[] };

/**
 * The array of nodes that `toTree` returns, in the form `F`. A plain array does not go through `ArrayOf`, which takes
 * an intersection apart. An editor would then show all the fields of a node in place of the name `TreeNode`.
 *
 *     TreeNodes<Street, "children"> // => TreeNode<Street>[]
 */
export type TreeNodes<Row, Name extends PropertyKey, F extends Form = Plain> = Plain extends F
  ? TreeNode<Row, Name>[]
  : ArrayOf<F, TreeNode<Row, Name>>;

/**
 * Refuses rows whose field `Name` holds data that is never a list, since `toTree` throws on such a value.
 * See "Error messages as types".
 *
 *     RequireRoomForChildren<City, "parts"> // => unknown
 *     RequireRoomForChildren<City, "mayor">
 *     // => { "expected the option `children` to name a field other than": "mayor" }
 */
export type RequireRoomForChildren<T, Name> = IfResolved<
  T | Name,
  CanBeList<DeclaredField<T, Name>> extends true
    ? unknown
    : { "expected the option `children` to name a field other than": Name }
>["is"];

/**
 * The type of the field `Name` in a copy of `T`. An index signature does not say that the row has the field.
 *
 *     DeclaredField<City | Street, "mayor"> // => string | undefined
 *     DeclaredField<Record<string, string>, "mayor"> // => undefined
 */
type DeclaredField<T, Name> = T extends unknown
  ? string extends keyof T
    ? undefined
    : Name extends keyof T
      ? Exclude<T[Name], AnyFunction>
      : undefined
  : never;

// Lists of nodes

/**
 * The members of the union `V` that are lists. A string is not one. A type as wide as `object` could be any list.
 *
 *     ListsIn<City[] | Set<Street> | string | undefined> // => City[] | Set<Street>
 *     ListsIn<object> // => unknown[]
 */
type ListsIn<V> = V extends string
  ? never
  : V extends Iterable<unknown>
    ? V
    : [object, unknown[]] extends [V, V]
      ? unknown[]
      : never;

/**
 * Whether a value of type `V` can be a list. A `V` that has only missing values passes too, since it means no children.
 *
 *     CanBeList<Set<City> | string> // => true
 *     CanBeList<string | null> // => false
 *     CanBeList<null> // => true
 */
type CanBeList<V> = [V] extends [Nullish] ? true : [ListsIn<V>] extends [never] ? false : true;

/**
 * The items of the lists in `V`.
 *
 *     NodesIn<City[] | Set<Street> | undefined> // => City | Street
 */
type NodesIn<V> = IsAny<V> extends true ? V : ItemOf<ListsIn<V>>;

// Flattening a tree

/**
 * The parameter for the accessor `A` of a node's children. It is refused if it can never give a list.
 *
 * In generic code, any `keyof T` passes too. That is for a `TreeNode` of a generic row, which has no constraint in
 * which `CheckedAccessor` could look the key up.
 */
export type ChildrenAccessor<T, A> = CheckedAccessor<T, A, IfResolved<T, never, keyof T>["is"]> &
  NoInfer<RequireList<Value<T, A>>>;

/**
 * Refuses values of type `V` as a node's children, if they are never a list. See "Error messages as types".
 *
 *     RequireList<City[] | undefined> // => unknown
 *     RequireList<string> // => { expected: "a node's children, as an array or other iterable" }
 */
type RequireList<V> = IfResolved<
  V,
  CanBeList<V> extends true ? unknown : { expected: "a node's children, as an array or other iterable" }
>["is"];

/**
 * Any node of a tree whose roots have the type `T`, and whose children are read by the accessor `A`. Generic code sees
 * the roots and their children, or only the roots if `A` is generic too. Where that code is called with known types,
 * the other levels are added.
 *
 *     TreeItem<Region, "parts"> // => Region | City | Street
 *     TreeItem<Region, (region: Region) => City[] | undefined> // => Region | City | Street
 *     TreeItem<1, (id: number) => number[]> // => number
 */
export type TreeItem<T, A> = IfResolved<
  T | A,
  T | AllLevels<NodesIn<Value<T, A>>, LowerAccessor<T, A>, T>,
  T | IfResolved<A, GenericNodesIn<GenericChildren<T, A>>, never>["is"]
>["is"];

/**
 * What generic code takes the accessor `A` to read. `Value` cannot see into a `TreeNode` of a generic row, so a plain
 * name is looked up directly.
 *
 *     GenericChildren<City, "parts"> // => Street[]
 */
type GenericChildren<T, A> = A extends `${string}.${string}` | object ? Value<T, A> : T[A & keyof T];

/** `NodesIn` for a generic `V`, by its constraint. See "The `["is"]` lookup". */
type GenericNodesIn<V> = (V extends Iterable<infer Node> ? { is: Node } : { is: never })["is"];

/**
 * The accessor by which to find the types of the levels below the roots' children. That is `A`, with one exception.
 *
 * The compiler types `(region) => region.parts` for the roots alone, so its return type says nothing of what a city
 * holds. If a function's parameter does not cover the children, the function is taken to read the field of the roots
 * that has its return type.
 *
 *     LowerAccessor<Region, "parts"> // => "parts"
 *     LowerAccessor<Region, (region: Region) => City[]> // => "parts"
 */
type LowerAccessor<T, A> = A extends { readonly [TAKES_VALUE]: unknown }
  ? A
  : A extends (node: infer Node) => infer Children
    ? [NodesIn<Children>] extends [Node]
      ? A
      : FieldsHolding<T, NodesIn<Children>>
    : A;

/**
 * The names of the fields of `T` that hold a list of `Node`.
 *
 *     FieldsHolding<Region, City> // => "parts"
 *     FieldsHolding<Region, Street> // => never
 */
type FieldsHolding<T, Node> = T extends unknown
  ? { [N in keyof T]-?: IsSameType<NodesIn<T[N]>, Node> extends true ? N : never }[keyof T]
  : never;

/** How many levels of new types `AllLevels` follows. A type that grows with every level would have no end. */
type MaxLevels = 20;

/**
 * The types of the nodes in `Level` and in all the levels below it. `Above` holds the types of the levels above, and
 * the length of `Depth` counts those levels. The search ends at a level that has no new type.
 *
 *     AllLevels<City, "parts", Region> // => City | Street
 */
type AllLevels<Level, A, Above, Depth extends unknown[] = []> = unknown extends Level
  ? Level
  : NewTypes<Level, Above> extends infer New
    ? [New] extends [never]
      ? never
      : Depth["length"] extends MaxLevels
        ? unknown
        : New | AllLevels<NodesIn<Value<New, A>>, A, Above | New, [...Depth, 0]>
    : never;

/**
 * The members of the union `T` that are not in `Known`. `Exclude` would also remove a subtype of a known type, and
 * with it any children that only the subtype has.
 *
 *     NewTypes<Street | (Street & City), Street> // => Street & City
 */
type NewTypes<T, Known> = T extends unknown ? (true extends IsOneOf<T, Known> ? never : T) : never;

/** Whether `T` is a member of the union `Known`. The answer includes `true` if it is. */
type IsOneOf<T, Known> = Known extends unknown ? IsSameType<T, Known> : never;

/** Whether each of two types can be assigned to the other. */
type IsSameType<A, B> = [A, B] extends [B, A] ? true : false;
