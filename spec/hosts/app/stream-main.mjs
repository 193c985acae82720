import { streamJob } from "./stream-job.mjs";

console.log(JSON.stringify(await streamJob(process.argv[2])));
