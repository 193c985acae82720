// Reading `row[key]` quickly, with no generated code. An engine remembers where it found a property for each
// place in the source, and gives up on a place that has seen several keys or many shapes of row. So here are
// many such places, and a key that is read often gets one to itself, for rows of one shape.
// They are functions, since a minifier would merge the like cases of a switch.
import type { AnyRecord } from "../../basics/kinds.js";

export type Read = (row: AnyRecord, key: PropertyKey) => unknown;

/** Finding a slot costs about as much as it saves on a few dozen rows, and slots are not for rare reads. */
export const READS_BEFORE_OWN_SITE = 200;

// prettier-ignore
export const READ_SITES: readonly Read[] = [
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

/** The key and shape that each slot serves. Two that are written alike only share a slot, which is harmless. */
export const siteOwners: string[] = [];

/** The slot for a key in rows like this one; `undefined` once all are taken. */
export function readSiteFor(key: PropertyKey, row: unknown): Read | undefined {
  // Listing the keys of an array or a string would take time in proportion to its length.
  const owner = String(key) + String("length" in Object(row) || Object.keys(row as object).slice(0, 9));
  if (!siteOwners.includes(owner) && siteOwners.length < READ_SITES.length) siteOwners.push(owner);
  return READ_SITES[siteOwners.indexOf(owner)];
}
