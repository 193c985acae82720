/* global AbortController, fetch, TextDecoderStream */
// Reads responses as web streams: to the end, up to an early exit, and up to an abort.
import { asyncQuery } from "transform";

export async function streamJob(origin) {
  const body = (path) => async () => (await fetch(`${origin}/${path}`)).body;
  const text = asyncQuery(async () =>
    (await body("flights-20k.json")()).pipeThrough(new TextDecoderStream()),
  );
  const controller = new AbortController();
  const stopped = asyncQuery(body("silent"), { signal: controller.signal }).forEach(() =>
    controller.abort("stopped"),
  );
  return {
    aborted: await stopped.catch((reason) => reason),
    flights: await text.sum((part) => part.split("{").length - 1),
    first: (await asyncQuery(body("silent")).first())[0],
  };
}
