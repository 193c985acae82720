import { spawnSync } from "node:child_process";
import { resolve } from "node:path";

export const ROOT = resolve(__dirname, "../..");

/** What a program prints. If it fails, the error holds all of its output. */
export function run(command, args, cwd = ROOT) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: "utf8" });
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`, { cause: error });
  return stdout;
}

/** Runs a script in a process of its own, where `require("transform")` is the built library. */
export function runNode(script, ...flags) {
  return run(process.execPath, [...flags, "-e", script]);
}

/** Runs a command-line tool from the dev dependencies. */
export function runTool(name, args, cwd = ROOT) {
  return run(resolve(ROOT, "node_modules/.bin", name), args, cwd);
}
