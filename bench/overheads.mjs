// What the library costs outside its methods: opening a scope, and checking its types.
import { execFileSync } from "node:child_process";
import { Bench } from "tinybench";
import { withTransform } from "transform";

/** Milliseconds for a scope around a little array work. It disturbs the engine, so it is measured last. */
export function measureScope() {
  const bench = new Bench({ time: 1000, throws: true });
  bench.add("scope", () => withTransform(() => [1, 2, 1].uniq().map(String)), { async: false });
  return bench.runSync()[0].result.latency.mean;
}

/** Seconds of checking for spec/types/wide.ts: on its own, and with every declaration file checked too. */
export function measureTypes() {
  const checkTime = (...flags) => {
    const args = ["node_modules/typescript/bin/tsc", "-p", "bench", "--extendedDiagnostics", ...flags];
    return Number(/Check time: +([\d.]+)s/.exec(execFileSync(process.execPath, args))[1]);
  };
  return { alone: checkTime("--skipLibCheck"), withDeclarations: checkTime() };
}
