import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { solve } from "@discgeom/solver";
import { type Browser, chromium } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { readLink } from "../src/scene/link";
import { Camera } from "../src/stage/camera";

export const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/**
 * Serves the built page to Chromium for one test file, and returns a function that opens it. Every test then
 * also fails on a console error or warning, and on a request to another host.
 */
export function useBrowser() {
  const root = fileURLToPath(new URL("..", import.meta.url));
  let server: PreviewServer;
  let browser: Browser;
  let faults = [];
  beforeAll(async () => {
    if (!existsSync(`${root}dist/index.html`)) throw new Error("build the demo first: pnpm build");
    server = await preview({ root, logLevel: "silent", preview: { host: "127.0.0.1", port: 0 } });
    browser = await chromium.launch({
      executablePath: process.env.DISCGEOM_CHROMIUM,
      args: ["--disable-gpu", "--disable-quic"],
    });
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    const found = faults;
    faults = [];
    expect(found).toEqual([]);
  });

  return async ({ hash = "", ...options } = {}) => {
    const [url] = server.resolvedUrls.local;
    const context = await browser.newContext({ viewport: { width: 1280, height: 860 }, ...options });
    const requests = [];
    context.on("request", (request) => {
      requests.push(request.url());
      if (
        !request
          .url()
          .replace(/^blob:/, "")
          .startsWith(url)
      )
        faults.push(`request to ${request.url()}`);
    });
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("console", (message) => {
      if (["error", "warning"].includes(message.type())) faults.push(message.text());
    });
    const page = await context.newPage();
    await page.goto(url + hash);
    await solved(page);
    return { page, requests };
  };
}

export async function activity(page, kind) {
  await page.waitForSelector(`body[data-activity=${kind}]`, { timeout: 90_000 });
}

export const solved = (page) => activity(page, "done");

/** Waits for an element's text to match. */
export async function says(page, selector, pattern) {
  await expect.poll(() => page.textContent(selector), { timeout: 60_000 }).toMatch(pattern);
}

/** The minimum, nominal and maximum on the page, at full precision. */
export function shownValues(page) {
  return page.locator("#placement data").evaluateAll((all) => all.map((data) => Number(data.value)));
}

export async function copiedLink(page) {
  await page.locator("#share").dispatchEvent("click");
  return page.inputValue("#share-link");
}

/** The scene on the page, by way of its link. */
export async function shownScene(page) {
  return readLink(new URL(await copiedLink(page)).hash.slice(1));
}

export async function enter(page, selector, value) {
  await page.fill(selector, value);
  await page.press(selector, "Enter");
}

export async function expectLibraryValues(page, { p, q, direction = "pq", percentile }) {
  await solved(page);
  const [from, to] = direction === "qp" ? [q, p] : [p, q];
  const { min, nominal, max } = await solve(from, to, {
    undirected: direction === "both",
    percentile,
    timeLimitMs: Infinity,
  });
  const closeTo = ({ value }) => expect.closeTo(value, 6);
  expect(await shownValues(page)).toEqual([min, nominal, max].map(closeTo));
}

/** Maps the plane to the page's pixels, for a scene that has just been opened. */
export async function viewOf(page, scene) {
  await nextFrame(page);
  const box = await page.locator("#canvas").boundingBox();
  const camera = Object.assign(new Camera(), {
    width: Math.round(box.width),
    height: Math.round(box.height),
  });
  camera.fit(scene);
  return (x, y) => [box.x + camera.screenX(x), box.y + camera.screenY(y)];
}

export function nextFrame(page) {
  return page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

export async function picture(page) {
  await nextFrame(page);
  return page.locator("#canvas").evaluate((canvas) => canvas.toDataURL());
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 5 });
  await page.mouse.up();
}

export function upload(page, set, name, content) {
  return page
    .getByLabel(`File for ${set}`)
    .setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) });
}

export async function download(page, name) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name }).click(),
  ]);
  return readFile(await file.path(), "utf8");
}
