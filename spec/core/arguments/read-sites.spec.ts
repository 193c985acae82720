// The tuned getter and its read sites are held to the plain getter, `toPathGetter`.
import { expect } from "chai";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { toFieldGetter, toGetter } from "../../../lib/core/arguments/accessor.js";
import {
  READ_SITES,
  READS_BEFORE_OWN_SITE,
  readSiteFor,
  siteOwners,
} from "../../../lib/core/arguments/fast/read-sites.js";
import { callIfMethod, keepAsIs, toPathGetter } from "../../../lib/core/arguments/path.js";
import { mapBy } from "../../../lib/index.js";
import { SEED } from "../../support/forms.js";
import { ROOT } from "../../support/run.js";

const symbol = Symbol("key");
const key = fc.constantFrom("a", "b", "", "length", "toString", 0, symbol);

function returnThis() {
  return this;
}

const value = fc.constantFrom(1, "x", null, undefined, returnThis);
const record = fc.array(fc.tuple(key, value), { maxLength: 4 }).map(Object.fromEntries);
const row = fc.oneof(
  record,
  record.map((inherited) => Object.create(inherited)),
  fc.constantFrom(null, undefined, "text", 0, false, [7], new Uint8Array(2)),
);

function takeAllSites() {
  for (let n = 0; n < READ_SITES.length; n++) readSiteFor(`filler${n}`, {});
}

describe("read sites", () => {
  let ownersBefore;
  beforeEach(() => (ownersBefore = siteOwners.splice(0)));
  afterEach(() => siteOwners.splice(0, Infinity, ...ownersBefore));

  for (const [state, prepare] of [
    ["while sites are free", () => siteOwners.splice(0)],
    ["when every site is taken", takeAllSites],
  ]) {
    it(`give the plain getter's values before, at and after the threshold, ${state}`, () => {
      const readsBefore = fc.constantFrom(0, READS_BEFORE_OWN_SITE - 2, READS_BEFORE_OWN_SITE);
      const property = fc.property(
        key,
        readsBefore,
        fc.array(row, { minLength: 4 }),
        (name, count, others) => {
          prepare();
          const rows = [...Array(count).fill({ [name]: 0 }), ...others];
          for (const [tuned, plain] of [
            [toGetter("test", name), toPathGetter(name, callIfMethod, callIfMethod)],
            [toFieldGetter("test", name), toPathGetter(name, keepAsIs, keepAsIs)],
          ]) {
            expect(rows.map(tuned)).to.have.ordered.members(rows.map(plain));
          }
        },
      );
      fc.assert(property, SEED);
    });
  }

  it("each return row[key]", () => {
    expect(READ_SITES.map((site) => site({ a: 1, b: 2 }, "b"))).to.deep.equal(READ_SITES.map(() => 2));
  });

  it("go only to a getter that reaches the threshold", () => {
    mapBy(Array(READS_BEFORE_OWN_SITE - 1).fill({ a: 1 }), "a");
    expect(siteOwners).to.have.length(0);
    mapBy(Array(READS_BEFORE_OWN_SITE).fill({ a: 1 }), "a");
    expect(siteOwners).to.have.length(1);
  });

  it("do the reading from the threshold on, and a getter keeps its first site", () => {
    const [original] = READ_SITES;
    READ_SITES[0] = () => "from the site";
    try {
      const rows = [...Array(READS_BEFORE_OWN_SITE).fill({ a: 1 }), { other: 0, a: 1 }];
      expect(mapBy(rows, "a").slice(-3)).to.deep.equal([1, "from the site", "from the site"]);
    } finally {
      READ_SITES[0] = original;
    }
  });

  it("are shared by the same key and shape, and by no other", () => {
    const sites = [
      readSiteFor("a", { a: 1, b: 2 }),
      readSiteFor("b", { a: 1, b: 2 }),
      readSiteFor("a", { b: 2, a: 1 }),
      readSiteFor("a", { a: 3, b: 4 }),
      readSiteFor("a", { b: 4, a: 3 }),
    ];
    expect(sites.map((site) => READ_SITES.indexOf(site))).to.deep.equal([0, 1, 2, 0, 2]);
  });

  it("take arrays, typed arrays and strings of any length for one shape each", () => {
    for (const [short, long] of [
      [[1], [1, 2]],
      [new Uint8Array(1), new Uint8Array(2)],
      ["a", "ab"],
    ]) {
      expect(readSiteFor(0, short)).to.equal(readSiteFor(0, long));
    }
  });

  it("run out, and then still serve the keys that have one", () => {
    takeAllSites();
    expect(readSiteFor("late", {})).to.equal(undefined);
    expect(siteOwners).to.have.length(READ_SITES.length);
    expect(readSiteFor(`filler${READ_SITES.length - 1}`, {})).to.equal(READ_SITES.at(-1));
  });

  it("stay separate functions under a minifier", () => {
    const stdin = { contents: 'export { mapBy } from "transform";', resolveDir: ROOT };
    const { text } = buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles[0];
    expect(text.match(/\(([\w$]+),([\w$]+)\)=>\1\[\2]/g)).to.have.length(READ_SITES.length);
  });
});
