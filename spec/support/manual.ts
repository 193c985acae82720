// Reads the manual as the tests need it: its pages, the program in each, and the files that it shows.
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { ROOT } from "./run.js";

export const read = (path, root = ROOT) => readFileSync(resolve(root, path), "utf8");

export const filesIn = (folder, extension, root = ROOT) =>
  readdirSync(resolve(root, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`);

export const pagesIn = (root = ROOT) => ["README.md", "CONTRIBUTING.md", ...filesIn("docs", ".md", root)];

/** A row is a claim if its table ends in a column "gives", or sets "lodash" beside "transform". */
function claimsInTable(table) {
  const cellsOf = (line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim());
  const [head, , ...rows] = table.trim().split("\n").map(cellsOf);
  const codeIn = (cell) => /^`([^`]+)`/.exec(cell)[1];
  if (head.at(-1) === "gives") return rows.map((row) => `${codeIn(row.at(-2))}; // => ${codeIn(row.at(-1))}`);
  return head.join() === "lodash,transform"
    ? rows.map((row) => `${codeIn(row[1])}; // => ${codeIn(row[0])}`)
    : [];
}

/** The `ts` blocks of a page and the claims in its tables, as one program. */
export function programOfPage(path) {
  return [...read(path).matchAll(/^```ts\n([^]*?)^```|(?:^\|.*\n)+/gm)]
    .flatMap(([table, block]) => block ?? claimsInTable(table))
    .join("\n");
}

/** The blocks that have a file's name after their language. */
export function filesOfPage(path) {
  const blocks = read(path).matchAll(/^```\w+ (\S+)\n([^]*?)^```/gm);
  return Object.fromEntries([...blocks].map(([, name, text]) => [name, text]));
}

function anchorsIn(text) {
  return [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

/** The links between pages whose file or heading is not under `root`. */
export function brokenLinksIn(root) {
  const leadsSomewhere = (page, link) => {
    const [file, anchor] = link.split("#");
    try {
      const text = read(file ? resolve(root, page, "..", file) : page, root);
      return anchor === undefined || anchorsIn(text).includes(anchor);
    } catch {
      return false;
    }
  };
  return pagesIn(root).flatMap((page) =>
    [
      ...read(page, root)
        .replace(/^```[^]*?^```/gm, "")
        .matchAll(/]\((?!https:)([^)\s]+)\)/g),
    ]
      .filter(([, link]) => !leadsSomewhere(page, link))
      .map(([, link]) => `${page}: ${link}`),
  );
}
