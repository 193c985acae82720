// Runs the stream job against the origin given as an argument, and prints its result as JSON.
import { streamJob } from "./stream-job.mjs";

console.log(JSON.stringify(await streamJob(process.argv[2])));
