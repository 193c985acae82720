// The sources of the `mongodb` driver and Mongoose, as fixtures. run-endings.mjs says what a fixture is.
import { MongoClient } from "mongodb";
import mongoose from "mongoose";
import { once } from "node:events";
import { BATCH_SIZE, ROW_COUNT } from "./rows.mjs";
import { eventually, PATIENCE_MS } from "./waiting.mjs";

/** While this fail point is on, the server runs a command but holds back its reply. */
const HOLD_REPLY = "waitAfterCommandFinishesExecution";

/**
 * The driver loses its `killCursors` command if the cursor's pending read returns before that command has a
 * connection. With a pool of one, closing during a read loses that race every time, and not just now and then.
 */
const ONE_CONNECTION = { maxPoolSize: 1 };

const documents = (count) => Array.from({ length: count }, (_, index) => ({ n: index + 1 }));

/** Returns a filter that passes every document, but divides by zero where `field` is `failAt`. */
function filterOf(field, { failAt = 0 }) {
  return { $expr: { $ne: [{ $divide: [1, { $subtract: [field, failAt] }] }, 0] } };
}

/** Makes the server's side of a fixture, which works through a client of its own, on a new collection. */
async function watchServer(url, { name }) {
  const observer = await MongoClient.connect(url);
  const admin = observer.db("admin");
  const collection = observer.db().collection(name);
  const ns = collection.namespace;
  let timesHeld;

  const countOperations = async (filter) => {
    const stages = [{ $currentOp: { idleCursors: true } }, { $match: { ns, ...filter } }];
    return (await admin.aggregate(stages).toArray()).length;
  };
  const resume = () => admin.command({ configureFailPoint: HOLD_REPLY, mode: "off" });
  return {
    admin,
    collection,
    countOperations,
    async holdReplies(...commands) {
      const failPoint = { configureFailPoint: HOLD_REPLY, mode: "alwaysOn", data: { ns, commands } };
      timesHeld = (await admin.command(failPoint)).count;
    },
    untilStalled: () =>
      admin.command({ waitForFailPoint: HOLD_REPLY, timesEntered: timesHeld + 1, maxTimeMS: PATIENCE_MS }),
    resume,
    countServerCursors: () => countOperations({}),
    async dispose() {
      await resume();
      await observer.close();
    },
  };
}

/** Makes the client's side of a fixture. */
function watchClient(client) {
  let checkedOut = 0;
  client.on("connectionCheckedOut", () => checkedOut++);
  client.on("connectionCheckedIn", () => checkedOut--);
  return {
    async useConnection() {
      await client.db().command({ ping: 1 });
      if (!(await eventually(() => checkedOut === 0))) throw new Error("A connection is checked out.");
    },
    disconnect: () => client.close(),
  };
}

/** Makes the server's side for a cursor over stored documents. */
async function storeDocuments(url, options) {
  const server = await watchServer(url, options);
  await server.collection.insertMany(documents(ROW_COUNT));
  if (options.stallAt === 1) await server.holdReplies("find", "aggregate");
  else if (options.stallAt) await server.holdReplies("getMore");
  return { ...server, numberOf: (document) => document.n };
}

/** Returns a fixture whose source is `openCursor(collection, filter)`. */
function driverCursor(openCursor) {
  return async (url, options) => {
    const server = await storeDocuments(url, options);
    const client = await MongoClient.connect(url, ONE_CONNECTION);
    const collection = client.db().collection(options.name);
    return {
      ...server,
      ...watchClient(client),
      open: () => openCursor(collection, filterOf("$n", options)).batchSize(BATCH_SIZE),
      start: (cursor) => cursor.hasNext(),
    };
  };
}

/** Returns a fixture whose source is `openCursor(Model, filter)`. */
function mongooseCursor(openCursor) {
  return async (url, options) => {
    const server = await storeDocuments(url, options);
    const connection = await mongoose.createConnection(url, ONE_CONNECTION).asPromise();
    const schema = new mongoose.Schema({ n: Number }, { autoCreate: false, autoIndex: false });
    const Model = connection.model("Row", schema, options.name);
    await Model.init();
    return {
      ...server,
      ...watchClient(connection.getClient()),
      open: () => openCursor(Model, filterOf("$n", options)),
      start: (cursor) => cursor.next(),
      disconnect: () => connection.close(),
    };
  };
}

/** The stream replays inserts that were made before it opened. After the last of them, it waits for more. */
async function changeStream(url, options) {
  const { name, stallAt, isFinite } = options;
  const server = await watchServer(url, options);
  const { operationTime } = await server.admin.command({ ping: 1 });
  const stallsAfterRows = stallAt > 1;
  await server.collection.insertMany(documents(stallsAfterRows ? stallAt - 1 : ROW_COUNT));
  if (stallAt === 1) await server.holdReplies("aggregate");
  // A change stream has a last event only if its collection is dropped.
  if (isFinite) await server.collection.drop();

  const client = await MongoClient.connect(url);
  const stages = [{ $match: filterOf("$fullDocument.n", options) }];
  // With so long a wait, the pending read of a quiet stream ends only if its cursor is killed.
  const settings = { startAtOperationTime: operationTime, batchSize: BATCH_SIZE, maxAwaitTimeMS: 60_000 };
  const untilPolling = () => eventually(() => server.countOperations({ op: "getmore" }));
  return {
    ...server,
    ...watchClient(client),
    open: () => client.db().collection(name).watch(stages, settings),
    start: (stream) => stream.hasNext(),
    numberOf: (event) => event.fullDocument?.n ?? event.operationType,
    untilStalled: stallsAfterRows ? untilPolling : server.untilStalled,
    addRow: () => server.collection.insertOne({ n: stallAt }),
  };
}

const findCursor = driverCursor((collection, filter) => collection.find(filter));

async function findStream(url, options) {
  const fixture = await findCursor(url, options);
  return { ...fixture, open: () => fixture.open().stream(), start: (stream) => once(stream, "readable") };
}

export const FIXTURES = {
  "a MongoDB find cursor": findCursor,
  "the stream() of a MongoDB find cursor": findStream,
  "a MongoDB aggregation cursor": driverCursor((collection, $match) => collection.aggregate([{ $match }])),
  "a MongoDB change stream": changeStream,
  "a Mongoose cursor": mongooseCursor((Model, filter) => Model.find(filter).batchSize(BATCH_SIZE).cursor()),
  "a Mongoose aggregation cursor": mongooseCursor((Model, $match) =>
    Model.aggregate([{ $match }]).cursor({ batchSize: BATCH_SIZE }),
  ),
};
