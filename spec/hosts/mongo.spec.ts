// What is particular to MongoDB: change streams that stay quiet, Mongoose's bare query, and loaded documents.
import { expect } from "chai";
import mongoose from "mongoose";
import { annotate, asyncQuery, fields, rejectEach } from "../../lib/index.js";
import { expectFailure } from "../support/queries.js";
import { eventually } from "./drivers/waiting.mjs";
import { useMongo } from "./servers.js";

const TEAM = new mongoose.Schema({ title: String }, { versionKey: false });
const USER = new mongoose.Schema(
  {
    name: String,
    secret: String,
    hash: String,
    address: { city: String },
    team: { type: mongoose.Schema.Types.ObjectId, ref: "Team" },
  },
  { versionKey: false, toJSON: { transform: (_, json) => void delete json.hash } },
);

const asJson = (value) => JSON.parse(JSON.stringify(value));

describe("on a MongoDB server", () => {
  const server = useMongo();
  let connection;
  let User;
  let databaseCount = 0;

  /** Returns how many cursors the server has on the users, idle or in use. */
  async function countCursors(filter = {}) {
    const ns = `${connection.name}.users`;
    const stages = [{ $currentOp: { idleCursors: true } }, { $match: { ns, ...filter } }];
    return (await connection.getClient().db("admin").aggregate(stages).toArray()).length;
  }
  const areCursorsGone = () => eventually(async () => (await countCursors()) === 0);

  beforeEach(async () => {
    databaseCount++;
    connection = await mongoose.createConnection(server.url, { dbName: `test${databaseCount}` }).asPromise();
    User = connection.model("User", USER);
    await User.init();
  });

  afterEach(() => connection.close());

  it("an abort closes a change stream that has never had an event", async () => {
    const controller = new AbortController();
    const changes = connection.db.collection("users").watch();
    const counting = asyncQuery(changes, { signal: controller.signal }).count();
    expect(await eventually(() => countCursors({ op: "getmore" }))).to.equal(true);

    controller.abort(new Error("stop"));
    await expectFailure(() => counting, "stop");
    expect(await areCursorsGone()).to.equal(true);
    expect(changes.closed).to.equal(true);
  });

  describe("an early exit", () => {
    const findUsers = () => User.find().batchSize(2);
    beforeEach(() => User.insertMany([..."abcdef"].map((name) => ({ name }))));

    it("closes Model.find().cursor()", async () => {
      expect(await asyncQuery(findUsers().cursor()).mapBy("name").first()).to.equal("a");
      expect(await areCursorsGone()).to.equal(true);
    });

    // The manual warns of this. If these tests fail, Mongoose has changed, and the warning can go.
    for (const [reader, wrap] of Object.entries({ "for await": (users) => users, "a query": asyncQuery })) {
      it(`from ${reader} leaves the cursor of a bare Model.find() open`, async () => {
        for await (const user of wrap(findUsers())) if (user.name === "a") break;
        expect(await eventually(async () => (await countCursors()) === 0, 300)).to.equal(false);
      });
    }
  });

  describe("a document loaded through Mongoose", () => {
    let user;
    let visible;

    beforeEach(async () => {
      const team = await connection.model("Team", TEAM).create({ title: "Red" });
      await User.create({ name: "Ann", secret: "s3", hash: "h4", address: { city: "Oslo" }, team });
      user = await User.findOne().populate("team");
      visible = {
        _id: user.id,
        name: "Ann",
        address: { city: "Oslo" },
        team: { _id: team.id, title: "Red" },
      };
    });

    /** Expects a plain object with just these fields, both as its own keys and in its JSON. */
    function expectPlainCopy(copy, expected) {
      expect(Object.getPrototypeOf(copy)).to.equal(Object.prototype);
      expect(Reflect.ownKeys(copy)).to.have.members(Object.keys(expected));
      expect(asJson(copy)).to.deep.equal(expected);
    }

    it("loses a secret under rejectEach, and is not changed", () => {
      expectPlainCopy(
        rejectEach(user, (key) => key === "secret"),
        visible,
      );
      expect(user.secret).to.equal("s3");
    });

    it('leaks no internals and no hidden field under fields("*")', () => {
      expectPlainCopy(fields("*")(user), { ...visible, secret: "s3" });
    });

    it("leaks no internals and no hidden field under annotate", () => {
      expectPlainCopy(annotate([user], { rows: "count" })[0], { ...visible, secret: "s3", rows: 1 });
    });

    it("is copied in the same way when it comes from a cursor", async () => {
      const users = asyncQuery(User.find().populate("team").cursor());
      expectPlainCopy(await users.select(fields("*")).single(), { ...visible, secret: "s3" });
    });
  });
});
