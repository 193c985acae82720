/* global document, fetch */
// Runs both jobs in a browser, and writes their results into the page.
import { job } from "./job.mjs";
import { streamJob } from "./stream-job.mjs";

function allowsEval() {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

const read = (name) => fetch(name).then((response) => response.json());

Promise.all([read("movies.json"), read("flights-20k.json"), streamJob("")]).then(
  ([movies, flights, streamed]) => {
    const output = document.body.appendChild(document.createElement("output"));
    output.textContent = JSON.stringify({ ...job(movies, flights), streamed, allowsEval: allowsEval() });
  },
);
