// A page that uses the packed libraries, built by each bundler with no configuration and run in Chromium.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { run } from "../support/examples";
import { libraries } from "../support/workspace";
import { needsHighs, usePackedPackages } from "./packed";

const { tarball, install } = usePackedPackages(libraries);
const executablePath = process.env.DISCGEOM_CHROMIUM;

const source = `
  import { readPoints } from "@discgeom/point-io";
  import { solve } from "@discgeom/solver";
  Object.assign(globalThis, { readPoints, solve });
`;
const script = (attributes) =>
  `<!doctype html><link rel="icon" href="data:,"><script ${attributes}></script>`;

/** `page` is for the bundlers that write none. */
const builds = [
  { name: "webpack", command: "webpack --mode production -o webpack", page: script('src="main.js"') },
  { name: "vite", command: "vite build --outDir vite" },
  {
    name: "esbuild-split",
    command: "esbuild src/index.js --bundle --splitting --format=esm --outdir=esbuild-split",
    page: script('type="module" src="index.js"'),
  },
  {
    name: "esbuild",
    command: "esbuild src/index.js --bundle --outdir=esbuild",
    page: script('src="index.js"'),
    oneFile: true,
  },
];

let project: string;
let browser: Browser;
let inNode: number;

beforeAll(async () => {
  const used = libraries.filter(({ name }) => source.includes(`"@discgeom/${name}"`));
  project = await install("page", {
    ...Object.fromEntries(used.map((member) => [member.manifest.name, `file:${tarball(member)}`])),
    esbuild: "0.27.7",
    vite: "8.4.4",
    webpack: "5.114.1",
    // Later versions have a dependency that needs Node 22.
    "webpack-cli": "6.0.1",
  });
  writeFileSync(join(project, "index.html"), script('type="module" src="src/index.js"'));
  mkdirSync(join(project, "src"));
  writeFileSync(join(project, "src/index.js"), source);
  const solveInNode = `
    await import("./src/index.js");
    const { p, q } = ${JSON.stringify(needsHighs)};
    console.log((await solve(p, q, { timeLimitMs: Infinity })).min.value);`;
  inNode = Number(await run(process.execPath, ["--input-type=module", "--eval", solveInNode], project));
  if (executablePath)
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}, 600_000);
afterAll(() => browser?.close());

/** Opens a folder's page. `traffic` counts the bytes served. */
async function open(folder, headers = {}) {
  const types = {
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript",
    ".wasm": "application/wasm",
  };
  const traffic = { bytes: 0 };
  const server = createServer((request, response) => {
    const file = join(folder, new URL(request.url, "http://localhost").pathname);
    if (!existsSync(file)) return response.writeHead(404).end();
    const body = readFileSync(file);
    traffic.bytes += body.length;
    response.writeHead(200, { "content-type": types[extname(file)], ...headers }).end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const page = await browser.newPage();
  onTestFinished(async () => {
    await page.close();
    server.close();
  });
  await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
  return { page, traffic };
}

/** Solves in the page, and counts the WebAssembly modules that this starts. If one fails, the search is stopped. */
const solveIn = (page, problem, options = {}) =>
  page.evaluate(
    async ([{ p, q }, options]) => {
      let started = 0;
      const stop = new AbortController();
      for (const name of ["instantiate", "instantiateStreaming"]) {
        const original = WebAssembly[name];
        WebAssembly[name] = async (...args) => {
          const result = await original(...args).catch((error) => {
            setTimeout(() => stop.abort());
            throw error;
          });
          started++;
          return result;
        };
      }
      const { value, exact, warning } = (
        await solve(p, q, { timeLimitMs: Infinity, stopSignal: stop.signal, ...options })
      ).min;
      return { value, exact, warning, started };
    },
    [problem, options],
  );

describe.each(builds)("$name", ({ name, command, page: html, oneFile }) => {
  const inChromium = test.runIf(executablePath);
  const folder = () => join(project, name);
  const proven = () => ({ value: expect.closeTo(inNode, 8), exact: true, warning: undefined, started: 1 });

  test("builds", { timeout: 600_000 }, async () => {
    const [tool, ...args] = command.split(" ");
    await run(join(project, "node_modules/.bin", tool), args, project);
    if (html) writeFileSync(join(folder(), "index.html"), html);
    expect(readdirSync(folder(), { recursive: true }).filter((file) => file.endsWith(".js"))).not.toEqual([]);
  });

  inChromium("proves with HiGHS, and loads it no sooner", async () => {
    const policy = {
      "content-security-policy": "default-src 'self'; img-src data:; script-src 'self' 'wasm-unsafe-eval'",
    };
    const { page, traffic } = await open(folder(), policy);
    const easy = { p: [[0, 0]], q: [[3, 4, 1]] };
    expect(await solveIn(page, easy)).toMatchObject({ value: expect.closeTo(4, 9), started: 0 });
    // HiGHS alone is larger than this.
    if (!oneFile) expect(traffic.bytes).toBeLessThan(1_500_000);
    expect(await solveIn(page, needsHighs)).toEqual(proven());
    expect(traffic.bytes).toBeGreaterThan(1_500_000);
  });

  inChromium("takes HiGHS from highsUrl", async () => {
    cpSync(join(project, "node_modules/highs/build/highs.wasm"), join(folder(), "own.wasm"));
    const { page, traffic } = await open(folder());
    const before = traffic.bytes;
    expect(await solveIn(page, needsHighs, { highsUrl: "/own.wasm" })).toEqual(proven());
    expect(traffic.bytes - before).toBeGreaterThanOrEqual(statSync(join(folder(), "own.wasm")).size);
  });

  inChromium("reads every member of a gzip file, with or without zeros between them", async () => {
    const { page } = await open(folder());
    for (const padding of [0, 5]) {
      const members = ["x,y\n1,2\n", "3,4\n", "5,6\n"].flatMap((text) => [
        ...gzipSync(text),
        ...new Uint8Array(padding),
      ]);
      const read = async (bytes) => [...(await readPoints(Uint8Array.from(bytes))).discs.x];
      expect(await page.evaluate(read, members)).toEqual([1, 3, 5]);
    }
  });

  inChromium("warns where WebAssembly is forbidden", async () => {
    const { page } = await open(folder(), { "content-security-policy": "script-src 'self'" });
    const { value, warning } = await solveIn(page, needsHighs);
    expect(warning).toContain("HiGHS");
    expect(value).toBeGreaterThan(inNode - 1e-8);
  });
});
