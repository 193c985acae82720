// Runs the programs in app/ against the packed library: on Node, on Bun, and bundled in Chromium.
import { expect } from "chai";
import { buildSync } from "esbuild";
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import { chromium } from "playwright-core";
import { promisify } from "node:util";
import webpack from "webpack";
import { run } from "../support/run.js";
import { expectedJob, hostFile, projectWith, tarball, write } from "./consumer.js";

/** Each function makes a production bundle of an entry file, and writes it to `bundle.js`. */
const BUNDLERS = {
  async esbuild(folder, entry) {
    buildSync({
      absWorkingDir: folder,
      entryPoints: [entry],
      bundle: true,
      minify: true,
      outfile: "bundle.js",
    });
  },
  async webpack(folder, entry) {
    const output = { path: folder, filename: "bundle.js" };
    const stats = await promisify(webpack)({
      mode: "production",
      context: folder,
      entry: `./${entry}`,
      output,
    });
    expect(stats.toJson().errors).to.deep.equal([]);
  },
};

/** What app/stream-job.mjs must return. */
const STREAMED = { aborted: "stopped", flights: 20_000, first: 65 };

/** Serves a folder on loopback, under a content security policy that forbids `eval`. */
async function serve(folder) {
  const server = createServer(({ url }, response) => {
    const name = basename(url);
    response.setHeader("Content-Security-Policy", "default-src 'self'");
    response.setHeader("Content-Type", name ? "text/javascript; charset=utf-8" : "text/html");
    if (name === "favicon.ico") response.end();
    // This response never ends, so a program that fails to cancel it never exits.
    else if (name === "silent") response.write("A".repeat(2048));
    else
      response.end(
        name ? readFileSync(join(folder, name)) : '<!doctype html><body><script src="bundle.js"></script>',
      );
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return server;
}

describe("the packed library", () => {
  let project;
  let server;
  let browser;

  before(async () => {
    project = projectWith(tarball());
    server = await serve(project);
    browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? run("which", ["chromium"]).trim(),
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
      ],
    });
  });

  after(async () => {
    await browser?.close();
    server?.close().closeAllConnections();
  });

  for (const [name, program] of [
    ["this Node", process.execPath],
    ["a current Node", process.env.CURRENT_NODE],
    ["Bun", hostFile(".bin/bun")],
  ]) {
    const test = program ? it : it.skip;

    test(`streams a response on ${name}`, async () => {
      const origin = `http://127.0.0.1:${server.address().port}`;
      const { stdout } = await promisify(execFile)(program, ["stream-main.mjs", origin], {
        cwd: project,
        timeout: 30_000,
      });
      expect(JSON.parse(stdout)).to.deep.equal(STREAMED);
    });

    test(`runs on ${name}, with no name taken from it`, () => {
      expect(JSON.parse(run(program, ["main.mjs"], project))).to.deep.equal(expectedJob());
      write(project, {
        "strict.cjs":
          'require("transform").install({ object: true, onConflict: "throw" }); console.log(`${[1].sum()}`);',
      });
      expect(run(program, ["strict.cjs"], project)).to.equal("1\n");
    });
  }

  (process.env.CURRENT_NODE ? it : it.skip)("passes the specs of async queries on a current Node", () => {
    const args = [
      "node_modules/mocha/bin/mocha.js",
      "--no-config",
      "--timeout",
      "120000",
      "--require",
      "ts-node/register/transpile-only",
    ];
    const flags = ["--no-experimental-strip-types"];
    expect(run(process.env.CURRENT_NODE, [...flags, ...args, "spec/query/async/*.spec.ts"])).to.match(
      /\d\d passing/,
    );
  });

  for (const [name, bundle] of Object.entries(BUNDLERS)) {
    it(`runs in Chromium without unsafe-eval, bundled by ${name}`, async () => {
      await bundle(project, "page.mjs");
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      expect(JSON.parse(await page.textContent("output"))).to.deep.equal({
        ...expectedJob(),
        streamed: STREAMED,
        allowsEval: false,
      });
    });

    it(`keeps a bare register import and drops unused functions under ${name}`, async () => {
      const bundled = async (code) => {
        write(project, { "entry.mjs": code });
        await bundle(project, "entry.mjs");
        return [
          run(process.execPath, ["bundle.js"], project),
          readFileSync(join(project, "bundle.js"), "utf8"),
        ];
      };
      const [registered] = await bundled(
        'import "transform/register/object"; console.log([1].sum(), ({ a: 0 }).filterEach());',
      );
      expect(registered).to.equal("1 {}\n");
      const [output, code] = await bundled(
        'import { mapBy } from "transform"; console.log(mapBy(["ab"], "length"));',
      );
      expect(output).to.equal("[ 2 ]\n");
      expect(code).not.to.match(/orderBy|groupByCount|CastError|thenBy/);
    });
  }
});
