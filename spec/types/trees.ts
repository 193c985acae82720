import "transform/types";
import { expectTypeOf } from "expect-type";
import * as t from "transform";
import type { TreeNode } from "transform";

interface Page {
  id: number;
  parentId: number | null;
  site: string;
  meta: { up?: number };
}
declare const pages: Page[];

/** The type of `item` in the result of `flattenTree`. */
declare function itemOf<Item>(entries: readonly { item: Item }[]): Item;

// toTree: the nodes

const menu = pages.toTree("id", "parentId");
expectTypeOf(menu).toEqualTypeOf<TreeNode<Page>[]>();
expectTypeOf(menu[0].children[0].children).toEqualTypeOf<TreeNode<Page>[]>();
expectTypeOf(menu[0].children[0].parentId).toEqualTypeOf<number | null>();
expectTypeOf<keyof TreeNode<Page>>().toEqualTypeOf<keyof Page | "children">();
expectTypeOf(t.toTree(new Set(pages), "id", "meta.up")).toEqualTypeOf<TreeNode<Page>[]>();
expectTypeOf(t.array(pages).toTree("id", "parentId")).toEqualTypeOf<t.List<TreeNode<Page>>>();
expectTypeOf(pages.toTree(["site", "id"], ["site", "parentId"])).toEqualTypeOf<TreeNode<Page>[]>();
expectTypeOf(
  pages.toTree(
    (page) => page.id,
    (page) => page.meta.up,
  ),
).toEqualTypeOf<TreeNode<Page>[]>();
expectTypeOf(pages.toTree(t.field("id"), t.field("parentId"), {})).toEqualTypeOf<TreeNode<Page>[]>();

// A node fits a recursive interface that the user has written.
interface Entry extends Page {
  children: Entry[];
}
export const entries: Entry[] = menu;
export const nodes: TreeNode<Page>[] = entries;

// toTree: the field for children

const renamed = pages.toTree((page) => page.id, "parentId", { children: "items" });
expectTypeOf(renamed).toEqualTypeOf<TreeNode<Page, "items">[]>();
expectTypeOf(renamed[0].items[0].id).toEqualTypeOf<number>();
// @ts-expect-error The field has another name.
expectTypeOf(renamed[0].children);
// @ts-expect-error Only the option renames the field, and not the type that is asked for.
export const notRenamed: TreeNode<Page, "items">[] = pages.toTree("id", "parentId");

declare const anyName: string;
expectTypeOf(pages.toTree("id", "parentId", { children: anyName })[0].id).toEqualTypeOf<number>();

declare class Category {
  readonly id: string;
  parentId?: string;
  children?: Category[];
  save(): void;
}
declare const categories: Category[];
const [category] = categories.toTree("id", "parentId");
expectTypeOf(category.children).toEqualTypeOf<TreeNode<Category>[]>();
expectTypeOf<keyof typeof category>().toEqualTypeOf<"id" | "parentId" | "children">();

declare const families: { id: number; of: number; children: number }[];
// @ts-expect-error The count would be overwritten.
families.toTree("id", "of");
expectTypeOf(families.toTree("id", "of", { children: "below" })[0].children).toEqualTypeOf<number>();
expectTypeOf(
  families.toTree(
    (row) => row.id,
    (row) => row.of,
    { children: "below" },
  )[0].children,
).toEqualTypeOf<number>();

declare const cells: Record<string, string>[];
expectTypeOf(cells.toTree("id", "parent")[0].children[0].title).toEqualTypeOf<string>();

// toTree: unions

type Link = { kind: "link"; id: number; of?: number; url: string };
type Heading = { kind: "heading"; id: number; of?: number; level: number };
declare const mixed: (Link | Heading)[];
const [child] = mixed.toTree("id", "of")[0].children;
if (child.kind === "link") expectTypeOf(child.url).toEqualTypeOf<string>();
declare const either: Link[] | Heading[];
expectTypeOf(either.toTree("id", "of")).toEqualTypeOf<TreeNode<Link | Heading>[]>();

// toTree: refusals

// @ts-expect-error A misspelt id.
pages.toTree("di", "parentId");
// @ts-expect-error A misspelt parent key.
pages.toTree("id", "parent");
// @ts-expect-error A number never equals a string.
pages.toTree("id", "site");
// @ts-expect-error The same, with a function.
pages.toTree("id", (page) => page.site);
// @ts-expect-error The members are in another order.
pages.toTree(["site", "id"], ["parentId", "site"]);
// @ts-expect-error The lists differ in length.
pages.toTree(["site", "id"], ["site", "parentId", "id"]);
// @ts-expect-error An unknown option.
pages.toTree("id", "parentId", { childs: "items" });
// @ts-expect-error Only objects can be copied.
[1, 2].toTree(Number, Number);

// flattenTree: one type of node

expectTypeOf(entries.flattenTree("children")).toEqualTypeOf<
  { item: Entry; depth: number; parent: Entry | undefined }[]
>();
expectTypeOf(t.array(entries).flattenTree("children")).toEqualTypeOf<
  t.List<{ item: Entry; depth: number; parent: Entry | undefined }>
>();
expectTypeOf(itemOf(t.flattenTree(new Set(categories), "children"))).toEqualTypeOf<Category>();
expectTypeOf(itemOf(categories.flattenTree((node) => node.children))).toEqualTypeOf<Category>();
expectTypeOf(itemOf(categories.flattenTree(t.field("children")))).toEqualTypeOf<Category>();
expectTypeOf(itemOf(menu.flattenTree("children"))).toEqualTypeOf<TreeNode<Page>>();
expectTypeOf(itemOf(renamed.flattenTree((node) => node.items))).toEqualTypeOf<TreeNode<Page, "items">>();

interface Part {
  inner: { parts: ReadonlySet<Part> } | null;
  walk(): Generator<Part>;
  take(count: number): Part[];
}
declare const parts: Part[];
expectTypeOf(itemOf(parts.flattenTree("inner.parts"))).toEqualTypeOf<Part>();
expectTypeOf(itemOf(parts.flattenTree("walk"))).toEqualTypeOf<Part>();
expectTypeOf(itemOf(parts.flattenTree(["take", 2]))).toEqualTypeOf<Part>();

declare const childIds: Record<string, string[] | undefined>;
expectTypeOf(itemOf(["a"].flattenTree((id) => childIds[id]))).toEqualTypeOf<string>();
expectTypeOf(itemOf(t.flattenTree(["a"], (id) => childIds[id]))).toEqualTypeOf<string>();

// flattenTree: several types of node

type File = { kind: "file"; size: number };
type Folder = { kind: "folder"; children: (Folder | File)[] };
declare const folders: Folder[];
declare const disk: (Folder | File)[];
expectTypeOf(folders.flattenTree("children")).toEqualTypeOf<
  { item: Folder | File; depth: number; parent: Folder | File | undefined }[]
>();
expectTypeOf(itemOf(disk.flattenTree("children"))).toEqualTypeOf<Folder | File>();
expectTypeOf(itemOf(folders.flattenTree((folder) => folder.children))).toEqualTypeOf<Folder | File>();
expectTypeOf(
  itemOf(disk.flattenTree((node) => (node.kind === "folder" ? node.children : null))),
).toEqualTypeOf<Folder | File>();

type Street = { name: string };
type City = { name: string; mayor: string; parts: Street[] };
type Region = { name: string; code: number; parts?: City[] };
type Place = Region | City | Street;
declare const regions: Region[];
declare const partsOf: (place: Place) => City[] | Street[] | undefined;
expectTypeOf(itemOf(regions.flattenTree("parts"))).toEqualTypeOf<Place>();
expectTypeOf(itemOf(regions.flattenTree(t.field("parts")))).toEqualTypeOf<Place>();
expectTypeOf(itemOf(regions.flattenTree((region) => region.parts ?? []))).toEqualTypeOf<Place>();
expectTypeOf(itemOf(regions.flattenTree(partsOf))).toEqualTypeOf<Place>();
declare const places: Region[] | City[];
expectTypeOf(itemOf(places.flattenTree("parts"))).toEqualTypeOf<Place>();

// A subtype of the roots can have children of its own.
type Plain = { id: number; below?: Fancy[] };
type Fancy = { id: number; colour: string; below?: (Fancy & { depth: 2 })[] };
declare const plain: Plain[];
expectTypeOf(itemOf(plain.flattenTree("below"))).toExtend<Plain>();

expectTypeOf(itemOf([{ id: 1, below: [] }].flattenTree("below")).id).toEqualTypeOf<number>();
declare const loose: { below: unknown }[];
expectTypeOf(itemOf(loose.flattenTree("below"))).toBeUnknown();
type Growing<T> = { value: T; below: Growing<T[]>[] };
declare const growing: Growing<1>[];
expectTypeOf(itemOf(growing.flattenTree("below"))).toBeUnknown();

// flattenTree: refusals

// @ts-expect-error A misspelt key.
menu.flattenTree("childs");
// @ts-expect-error A number is no list.
menu.flattenTree("parentId");
// @ts-expect-error Nor is a string.
menu.flattenTree("site");
// @ts-expect-error Nor is one object.
menu.flattenTree("meta");
// @ts-expect-error Nor is a promise.
menu.flattenTree(async (node) => node.children);
// @ts-expect-error Nor is a child.
menu.flattenTree((node) => node.children[0]);

// Generic code

export function nest<T extends { id: string; parentId: string | null }>(rows: T[]): TreeNode<T>[] {
  const roots = rows.toTree("id", "parentId");
  const ids: string[] = [roots[0].id, roots[0].children[0].id, roots[0].children[0].children[0].id];
  const [{ item, parent }] = roots.flattenTree("children");
  const flat: (TreeNode<T> | undefined)[] = [item, parent, item.children[0]];
  ids.push(item.id, parent?.id ?? "", t.flattenTree(roots, (node) => node.children)[0].item.id);
  ids.push(t.toTree(rows, "id", "parentId", { children: "items" }).flattenTree("items")[0].item.items[0].id);
  // @ts-expect-error A misspelt key.
  rows.toTree("id", "parent");
  // @ts-expect-error A misspelt key.
  roots.flattenTree("childs");
  // @ts-expect-error The id is not `any`.
  item.id.toFixed();
  return flat.length > 0 ? roots : [];
}

export function nestBy<T extends object, K extends keyof T, Name extends string>(
  rows: T[],
  key: K,
  children: Name,
): TreeNode<T, Name>[] {
  return rows.toTree(key, key, { children });
}

export function descendants<N extends { children?: readonly N[] }>(roots: N[]): N[] {
  return [
    ...roots.flattenTree("children").map(({ item }) => item),
    ...roots.flattenTree((node) => node.children).map(({ item }) => item),
  ];
}

export function walk<N>(roots: N[], childrenOf: (node: N) => N[]): N[] {
  return roots.flattenTree(childrenOf).map(({ item }) => item);
}

export function depths<N, K extends keyof N>(roots: N[], key: K): number[] {
  return roots.flattenTree(key).map(({ depth }) => depth);
}

const flatten = <T extends Region>(roots: T[]) => roots.flattenTree("parts");
expectTypeOf(itemOf(flatten(regions))).toEqualTypeOf<Place>();

export function below<N extends Record<K, N[]>, K extends string>(roots: N[], key: K): N[] {
  return roots.flattenTree(key).map(({ item }) => item);
}

export function others<P extends Part, F extends Folder>(roots: P[], tops: F[]): Part[] {
  // @ts-expect-error A file is no folder.
  expectTypeOf(tops.flattenTree("children")[0].item.children);
  return [...roots.flattenTree("walk"), ...roots.flattenTree("inner.parts")].map(({ item }) => item);
}
