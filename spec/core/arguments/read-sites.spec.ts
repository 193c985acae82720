// The tuned getter and its read sites are held to the plain getter, `toPathGetter`.
import { expect } from "chai";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { computed, reactive } from "vue";
import { toFieldGetter, toGetter } from "../../../lib/core/arguments/accessor.js";
import {
  READ_SITES,
  READS_BEFORE_OWN_SITE,
  readSiteFor,
  siteOwners,
} from "../../../lib/core/arguments/fast/read-sites.js";
import { callIfMethod, keepAsIs, toPathGetter } from "../../../lib/core/arguments/path.js";
import { field, mapBy, sumBy } from "../../../lib/index.js";
import { SEED } from "../../support/forms.js";
import { watched } from "../../support/observe.js";
import { ROOT, runNode } from "../../support/run.js";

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

  it("do nothing to a row, or to its prototype, that the plain getter would not", () => {
    const count = fc.integer({ min: READS_BEFORE_OWN_SITE - 1, max: READS_BEFORE_OWN_SITE + 1 });
    const property = fc.property(key, record, count, fc.boolean(), (name, fields, length, isInherited) => {
      const [tuned, plain] = [toFieldGetter("test", name), toPathGetter(name, keepAsIs, keepAsIs)].map(
        (get) => {
          const log = [];
          const proxy = watched(fields, (trap, key) => log.push([trap, key]));
          Array(length)
            .fill(isInherited ? Object.create(proxy) : proxy)
            .forEach(get);
          return log;
        },
      );
      expect(tuned).to.have.length(length).and.deep.equal(plain);
    });
    fc.assert(property, SEED);
  });

  it("sum Proxies whose ownKeys throws, and run no other field's getter", () => {
    const proxy = new Proxy({ v: 1 }, { ownKeys: () => expect.fail("listed the keys") });
    const withGetter = Object.defineProperty({ v: 1 }, "other", {
      enumerable: true,
      get: () => expect.fail("read"),
    });
    for (const each of [proxy, withGetter]) {
      const rows = Array(2 * READS_BEFORE_OWN_SITE).fill(each);
      expect([sumBy(rows, "v"), sumBy(rows, field("v"))]).to.deep.equal([rows.length, rows.length]);
    }
  });

  it("do not make Vue track a field that was never read", () => {
    const rows = reactive(Array.from({ length: READS_BEFORE_OWN_SITE }, () => ({ v: 1 })));
    let runs = 0;
    const total = computed(() => (runs++, sumBy(rows, "v")));
    expect(total.value).to.equal(rows.length);
    for (const each of rows) each.length = 0;
    expect([total.value, runs]).to.deep.equal([rows.length, 1]);
  });

  it("list no keys in a host that cannot recognise a Proxy", () => {
    const script = `
      const { sumBy } = require("transform");
      delete process.getBuiltinModule;
      const row = new Proxy({ v: 1 }, { ownKeys() { throw new Error("listed the keys"); } });
      console.log(sumBy(Array(500).fill(row), "v"));`;
    expect(runNode(script)).to.equal("500\n");
  });

  it("read from a module whose other exports are not initialised yet", () => {
    const folder = mkdtempSync(join(tmpdir(), "transform-"));
    const path = join(folder, "circular.mjs");
    try {
      writeFileSync(
        path,
        `import * as self from "./circular.mjs";
        export const v = 1;
        console.log(sumBy(Array(500).fill(self), "v"));
        export const later = 2;`,
      );
      const script = `globalThis.sumBy = require("transform").sumBy; import("${pathToFileURL(path)}");`;
      expect(runNode(script)).to.equal("500\n");
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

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
      [Object("a"), Object("ab")],
    ]) {
      expect(readSiteFor(0, short)).to.equal(readSiteFor(0, long));
    }
  });

  it("tell wide rows apart by their first keys only, so that an owner's label stays short", () => {
    const wide = Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`column${n}`, n]));
    expect(readSiteFor("a", { ...wide, a: 1 })).to.equal(readSiteFor("a", { ...wide, b: 1, a: 1 }));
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
