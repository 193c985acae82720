// Recognises the kinds of async source, and opens the right channel for each.
// They are recognised by their methods, so that streams from other realms and packages work too.
import { isFunction, isObject, tagOf } from "../../../core/basics/kinds.js";
import { markAsUsed } from "../../source.js";
import type { AsyncPass } from "../pass.js";
import type { Channel } from "./channel.js";
import { iterableChannel, queryChannel } from "./iterable.js";
import { type NodeStream, nodeStreamChannel } from "./node-stream.js";
import { type WebStream, webStreamChannel } from "./web-stream.js";

function hasMethods(value: unknown, ...names: PropertyKey[]): boolean {
  return isObject(value) && names.every((name) => isFunction(value[name]));
}

function isWebStream(value: unknown): value is WebStream {
  return hasMethods(value, "getReader");
}

function isNodeStream(value: unknown): value is NodeStream {
  return hasMethods(value, "on", "removeListener", "destroy", "pipe");
}

/** Whether a value is an async iterable or a web stream. In some browsers, a web stream is not async iterable. */
export function isAsyncSource(value: unknown): value is AsyncIterable<unknown> | WebStream {
  return hasMethods(value, Symbol.asyncIterator) || isWebStream(value);
}

/**
 * Takes hold of an async source for one pass.
 *
 * @throws TypeError if the source has been taken before. Only an async query can be read more than once.
 */
export function openChannel(
  method: string,
  source: AsyncIterable<unknown> | WebStream,
  pass: AsyncPass,
): Channel {
  if (tagOf(source) === "AsyncQuery") return queryChannel(source as AsyncIterable<unknown>, pass);
  markAsUsed(method, source);
  if (isWebStream(source)) return webStreamChannel(source, pass);
  if (isNodeStream(source)) return nodeStreamChannel(method, source);
  return iterableChannel(source);
}
