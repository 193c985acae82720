// Makes `row[key]` about as fast as `row.price`, without generating code.
//
// For each property read in the source, an engine keeps an inline cache of where it found the property. The
// cache stops helping (it becomes "megamorphic") once that read has seen several keys, or many shapes of row.
// One `row[key]` for the whole library would soon be in that state. So this file has many copies of
// `row[key]`, called read sites, and a key that is read often gets a site to itself for rows of one shape.
import type { AnyRecord } from "../../basics/kinds.js";
import { shapeOf } from "./row-shape.js";

/** A function that returns `row[key]`, and has an inline cache of its own. */
export type ReadSite = (row: AnyRecord, key: PropertyKey) => unknown;

/**
 * A getter asks for a site after this many reads. Finding a site costs about as much time as the site saves on a few
 * dozen rows, and a key that is rarely read should not use one up.
 */
export const READS_BEFORE_OWN_SITE = 200;

/** The sites. They are separate functions because a minifier would merge the identical cases of a `switch`. */
// prettier-ignore
export const READ_SITES: readonly ReadSite[] = [
  (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k],
  (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k],
  (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k],
  (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k],
  (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k],
  (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k],
  (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k],
  (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k],
  (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k],
  (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k],
  (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k],
  (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k],
  (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k],
  (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k],
  (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k],
  (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k], (r, k) => r[k],
];

/**
 * The owner of each site that is taken, at the site's index. An owner is a label made of a key and a shape. A
 * site is never given back. Two different keys or shapes can have the same label, and then share a site,
 * which only costs speed.
 */
export const siteOwners: string[] = [];

/** Returns the site for reading `key` from rows shaped like `row`, or `undefined` if it has none and none is free. */
export function readSiteFor(key: PropertyKey, row: unknown): ReadSite | undefined {
  const owner = `${String(key)} of ${shapeOf(row)}`;
  const index = siteOwners.indexOf(owner);
  if (index >= 0) return READ_SITES[index];
  if (siteOwners.length === READ_SITES.length) return undefined;
  siteOwners.push(owner);
  return READ_SITES[siteOwners.length - 1];
}
