// `attachOne` and `attachMany`, on arrays and on queries. attach-postgres.spec.ts has PostgreSQL judge them.
import { ObjectId } from "bson";
import { expect } from "chai";
import { Decimal } from "decimal.js";
import mongoose from "mongoose";
import { deepStrictEqual } from "node:assert";
import { DataTypes, Sequelize } from "sequelize";
import * as t from "../../lib/index.js";
import { FORMS, withMethodsInstalled } from "../support/forms.js";
import { recorded } from "../support/observe.js";
import { expectFailure, KINDS } from "../support/queries.js";

const frozen = (...rows) => Object.freeze(rows.map((row) => Object.freeze(row)));
const withKeys = (keys) => frozen(...keys.map((key) => ({ key })));
const same = (value) => value;

const customers = frozen({ id: 1, shop: "north" }, { id: 2, shop: "south" }, { id: 3, shop: "north" });
const orders = frozen(
  { by: 2, shop: "south" },
  { by: 1, shop: "south" },
  { by: 2, shop: "north" },
  { by: 9 },
);

/** Every way to call one of the methods. */
const ALL_FORMS = { ...FORMS };
for (const [kind, query] of Object.entries(KINDS)) {
  ALL_FORMS[kind] = (method, rows, args) => {
    const attached = query(rows)[method](...args);
    return attached.toArray();
  };
}

for (const [form, call] of Object.entries(ALL_FORMS)) {
  describe(`attaching, as ${form}`, () => {
    withMethodsInstalled();
    const one = async (rows, ...args) => [...(await call("attachOne", rows, args))];
    const many = async (rows, ...args) => [...(await call("attachMany", rows, args))];
    const counts = async (rows, ...args) => (await many(rows, "all", ...args)).map(({ all }) => all.length);

    it("puts the first match itself, or undefined, on a copy of each row", async () => {
      const rows = await one(customers, "order", orders, "id", "by");
      deepStrictEqual(rows, [
        { id: 1, shop: "north", order: orders[1] },
        { id: 2, shop: "south", order: orders[0] },
        { id: 3, shop: "north", order: undefined },
      ]);
      expect(rows[1].order).to.equal(orders[0]);
    });

    it("puts all the matches themselves, in order, on a copy of each row", async () => {
      const rows = await many(customers, "orders", orders, "id", "by");
      deepStrictEqual(rows, [
        { id: 1, shop: "north", orders: [orders[1]] },
        { id: 2, shop: "south", orders: [orders[0], orders[2]] },
        { id: 3, shop: "north", orders: [] },
      ]);
      expect(rows[1].orders[1]).to.equal(orders[2]);
    });

    it("gives each row with no match an empty array of its own", async () => {
      const rows = await many(withKeys([1, 1, null, null]), "all", [], "key");
      expect(new Set(rows.map(({ all }) => all)).size).to.equal(4);
    });

    it("adds or replaces a field of any name, even the key's", async () => {
      for (const name of ["by", "__proto__", "toString", "shop.name", "", 0, Symbol("tag")]) {
        const [row] = await one(orders, name, customers, "by", "id");
        deepStrictEqual(row, { ...orders[0], [name]: customers[1] });
      }
    });

    it("takes a name, a path, a list or a function as key, and one key for both sides", async () => {
      expect(await counts(customers, orders, "shop")).to.deep.equal([1, 2, 1]);
      expect(await counts(customers, orders, "shop.length", undefined)).to.deep.equal([3, 3, 3]);
      expect(await counts(customers, orders, ["id"], t.field("by"))).to.deep.equal([1, 2, 0]);
      expect(await counts(customers, orders, ["id", "shop"], ["by", "shop"])).to.deep.equal([0, 1, 0]);
      expect(await counts(customers, orders, ["id", "shop"], (row) => [row.by, row.shop])).to.deep.equal([
        0, 1, 0,
      ]);
      expect(await counts(customers, [3, null, 3], "id", same)).to.deep.equal([0, 0, 2]);
    });

    it("matches nothing to a row with no key, on either side", async () => {
      const gaps = [null, undefined, NaN, "", " ", new Date(NaN), [1, ""], { a: null }];
      const rows = withKeys([...gaps, 0, false]);
      expect(await counts(rows, rows, "key")).to.deep.equal([...gaps.map(() => 0), 1, 1]);
      const firsts = (await one(rows, "first", rows, ["key"])).map(({ first }) => first);
      expect(firsts).to.deep.equal([...gaps.map(() => undefined), ...rows.slice(-2)]);
    });

    it("matches Dates, decimals and ids by what they stand for, and converts nothing", async () => {
      const id = "65f1a2b3c4d5e6f708192a3b";
      const left = withKeys([new Date(5), new Decimal("1.50"), new ObjectId(id), 7n, "__proto__", "7", 7]);
      const right = withKeys([new Date(5), 1.5, new ObjectId(id), 7n, "__proto__"]);
      expect(await counts(left, right, "key")).to.deep.equal([1, 1, 1, 1, 1, 0, 0]);
    });

    it("takes a key function that returns one shared array", async () => {
      const shared = [];
      const key = (row) => Object.assign(shared, [row.shop, 0]);
      expect(await counts(customers, orders, key)).to.deep.equal([1, 2, 1]);
    });

    it("takes any iterable, or a function that returns one, as the other list", async () => {
      for (const other of [new Set(orders), orders.values(), () => orders.values(), t.query(orders)]) {
        expect(await counts(customers, other, "id", "by")).to.deep.equal([1, 2, 0]);
      }
    });

    it("attaches a list to itself", async () => {
      const staff = frozen({ id: 1, boss: 2 }, { id: 2, boss: null });
      deepStrictEqual(await one(staff, "boss", staff, "boss", "id"), [
        { id: 1, boss: { id: 2, boss: null } },
        { id: 2, boss: undefined },
      ]);
    });

    it("reads the key from a model, copies its JSON, and attaches a model as it is", async () => {
      const toJSON = { transform: (_, { name }) => ({ name }) };
      const schema = new mongoose.Schema({ name: String, code: Number }, { toJSON });
      const user = new (new mongoose.Mongoose().model("User", schema))({ name: "Ada", code: 7 });
      const code = { type: DataTypes.INTEGER, primaryKey: true };
      const pet = new Sequelize({ dialect: "postgres" }).define("Pet", { code }).build({ code: 7 });
      deepStrictEqual(await one([user], "pet", [pet], "code"), [{ name: "Ada", pet }]);
      deepStrictEqual(await many([pet], "users", [user], "code"), [{ code: 7, users: [user] }]);
    });

    it("copies a Hash by its entries", async () => {
      const rows = await one([t.hash({ by: 1 })], "to", customers, (row) => row.get("by"), "id");
      deepStrictEqual(rows, [{ by: 1, to: customers[0] }]);
    });

    it("refuses a row that is not an object", async () => {
      const message = "attachOne: expected an object, got undefined at index 1.";
      await expectFailure(() => one([{}, , {}], "to", [], "id"), TypeError, message);
      await expectFailure(() => many(["a"], "to", [], "length"), TypeError, 'got "a" at index 0');
    });

    it("refuses bad arguments before it reads a row", async () => {
      const { rows, log } = recorded([{ id: 1 }]);
      const order = "\nThe arguments are (name, other, key, otherKey?)";
      for (const [args, message] of [
        [[rows, "id", "id"], `the name of the new field, got an array of length 1.${order}`],
        [["to", rows], `a key after the other list, got undefined.${order}`],
        [["to", rows, "id", "id", same], `nothing after otherKey, got a function.${order}`],
        [["to", "id", "id"], "an "],
        [["to", rows, []], "a key ("],
        [["to", rows, "id", null], "a key ("],
        [["to", rows, ["id", "id"], ["id"]], "a second list of as many keys as the first"],
      ]) {
        await expectFailure(() => one(rows, ...args), TypeError, `attachOne: expected ${message}`);
        await expectFailure(() => many(rows, ...args), TypeError, `attachMany: expected ${message}`);
      }
      expect(log).to.deep.equal([]);
    });
  });
}

describe("attaching, as a function", () => {
  it("attaches an iterator to itself", () => {
    const rows = customers.values();
    expect(t.attachMany(rows, "near", rows, "shop").map(({ near }) => near.length)).to.deep.equal([2, 1, 2]);
  });

  it("refuses data that is not a list before it opens the other list", () => {
    const other = () => expect.fail("opened");
    expect(() => t.attachOne(null, "to", other, "id")).to.throw(TypeError, "attachOne: expected an array");
  });
});

describe("attaching, in a query", () => {
  /** Returns what a pass does to its two sources, in order. */
  async function eventsOf(query, rows, addStep) {
    const events = [];
    const logged = (name, items) =>
      function* () {
        events.push(`open ${name}`);
        try {
          for (const item of items) {
            events.push(`read ${name}`);
            yield item;
          }
        } finally {
          events.push(`close ${name}`);
        }
      };
    await addStep(query(logged("own", rows)), logged("other", orders))
      .take(2)
      .toArray();
    return events;
  }

  for (const [kind, query] of Object.entries(KINDS)) {
    it(`${kind} opens, reads and closes its sources as a left join does`, async () => {
      for (const rows of [customers, []]) {
        const joined = await eventsOf(query, rows, (own, other) => own.join(other, "left", "id", "by", same));
        for (const method of ["attachOne", "attachMany"]) {
          const attach = (own, other) => own[method]("to", other, "id", "by");
          expect(await eventsOf(query, rows, attach)).to.deep.equal(joined);
        }
      }
    });

    it(`${kind} reads the other source anew for each pass`, async () => {
      const other = [{ id: 1 }];
      const counts = query(customers).attachMany("all", other, "id").select("all.length");
      expect(await counts.toArray()).to.deep.equal([1, 0, 0]);
      other.push({ id: 3 });
      expect(await counts.toArray()).to.deep.equal([1, 0, 1]);
    });
  }

  it("refuses a promise as a key of an async query", async () => {
    const rows = t.asyncQuery([{ id: 1, later: Promise.resolve(1) }]);
    expect(() => rows.attachOne("to", rows, async () => 1)).to.throw(TypeError, /^attachOne: .*async/);
    for (const keys of [[(row) => row.later, "id"], ["id", (row) => row.later], [["id", "later"]]]) {
      const run = () => rows.attachMany("to", rows, ...keys).toArray();
      await expectFailure(run, TypeError, "attachMany: expected an answer at once");
    }
  });
});
