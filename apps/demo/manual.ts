// The repository's manual as pages beside the demo, so that its links work wherever it is hosted.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { Marked, type Tokens } from "marked";
import type { Plugin } from "vite";

const root: URL = new URL("../../", import.meta.url);
const style: string = `body{max-width:52rem;margin:2rem auto;padding:0 1rem;font:16px/1.55 system-ui,sans-serif}
img{max-width:100%}pre,table{display:block;overflow-x:auto}pre{padding:1em;background:#8882}
table{border-collapse:collapse}td,th{padding:.3em .6em;border:1px solid #8886;text-align:left}`;

const read = (path: string): Buffer => readFileSync(new URL(path, root));
const list = (folder: string): string[] => readdirSync(new URL(folder, root)).map((name) => folder + name);

function toPage(path: string, sources: string[]): string {
  const marked = new Marked({
    renderer: {
      // Anchors are spelled as on GitHub, for which the pages were written.
      heading({ tokens, depth, text }: Tokens.Heading): string {
        const id = text
          .toLowerCase()
          .replace(/[^\p{L}\p{N} _-]/gu, "")
          .replaceAll(" ", "-");
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link({ href, tokens }: Tokens.Link): string | false {
        if (/^(https?:|#)/.test(href)) return false;
        const text = this.parser.parseInline(tokens);
        const isHere = sources.includes(posix.join(posix.dirname(path), href.split("#")[0]));
        return isHere ? `<a href="${href.replace(/\.md\b/, ".html")}">${text}</a>` : text;
      },
    },
  });
  const up = "../".repeat(path.split("/").length);
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>discgeom: ${path}</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">
<link rel="icon" href="${up}icon.svg"><style>${style}</style>
<nav><a href="${up}">The demo</a> · <a href="${up}manual/README.html">The manual</a></nav>
${marked.parse(read(path).toString(), { async: false })}</html>`;
}

/** The content of each file of the manual, by its path on the site. */
function manualFiles(): Map<string, string | Buffer> {
  const readmes = list("packages/").filter((folder) => list(`${folder}/`).includes(`${folder}/README.md`));
  const pages = ["README.md", ...list("docs/"), ...readmes.map((folder) => `${folder}/README.md`)];
  const sources = [...pages.filter((path) => path.endsWith(".md")), ...list("docs/images/")];
  return new Map(
    sources.map((path) => [
      `manual/${path.replace(/\.md$/, ".html")}`,
      path.endsWith(".md") ? toPage(path, sources) : read(path),
    ]),
  );
}

export const manual: Plugin = {
  name: "manual",
  apply: "build",
  generateBundle(): void {
    for (const [fileName, source] of manualFiles()) this.emitFile({ type: "asset", fileName, source });
  },
};
