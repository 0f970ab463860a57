import { expect, test } from "vitest";
import { presetScene, presets } from "../src/scene/presets";
import { discAt } from "../src/scene/scene";
import {
  drag,
  expectLibraryValues,
  phone,
  picture,
  says,
  shownScene,
  shownValues,
  useBrowser,
  viewOf,
} from "./browser";

const open = useBrowser();
const start = presetScene(presets[0]);
const ref = { side: "p", index: 4 };
const disc = discAt(start, ref);
const near = (value) => expect.closeTo(value, 0);

test("opens solved, without the WebAssembly", async () => {
  const { page, requests } = await open();
  await expectLibraryValues(page, start);
  await says(page, "#status", /Both ends are proven/);
  expect(requests.some((url) => url.includes("worker"))).toBe(true);
  expect(requests.filter((url) => url.includes("highs"))).toEqual([]);
});

test("the result follows a drag, which undoes in one step", async () => {
  const { page } = await open();
  const at = await viewOf(page, start);
  const before = await shownValues(page);
  await page.mouse.move(...at(disc.x, disc.y));
  await page.mouse.down();
  await page.mouse.move(...at(disc.x - 5, disc.y + 3), { steps: 5 });
  await expect.poll(() => shownValues(page), { timeout: 30_000 }).not.toEqual(before);
  await page.mouse.move(...at(disc.x + 2, disc.y + 4), { steps: 5 });
  await page.mouse.up();
  const moved = await shownScene(page);
  expect(discAt(moved, ref)).toEqual({ x: near(disc.x + 2), y: near(disc.y + 4), r: disc.r });
  await expectLibraryValues(page, moved);

  await page.keyboard.press("Control+z");
  await expectLibraryValues(page, start);
  expect(await page.isDisabled("#undo")).toBe(true);
  await page.getByRole("button", { name: "Redo" }).click();
  await expectLibraryValues(page, moved);
});

test("a rim resizes its disc, down to a precise point", async () => {
  const { page } = await open();
  const at = await viewOf(page, start);
  await drag(page, at(disc.x - disc.r, disc.y), at(disc.x - disc.r - 2, disc.y));
  expect(discAt(await shownScene(page), ref)).toEqual({ ...disc, r: near(disc.r + 2) });
  await drag(page, at(disc.x - disc.r - 2, disc.y), at(disc.x, disc.y));
  expect(discAt(await shownScene(page), ref)).toEqual({ ...disc, r: 0 });
});

test("the background pans and the wheel zooms about the pointer", async () => {
  const { page } = await open();
  const at = await viewOf(page, start);
  await drag(page, at(-15, 15), at(-20, 10));
  await page.mouse.move(...at(disc.x - 5, disc.y - 5));
  await page.mouse.wheel(0, -700);
  await says(page, "#scale-label", /^[12]$/);
  await page.mouse.click(...at(disc.x - 5, disc.y - 5));
  await says(page, "#selected-name", "P[4]");
  expect(await page.isDisabled("#undo")).toBe(true);
});

test("the keyboard adds, selects, moves, resizes and deletes", async () => {
  const { page } = await open();
  await page.focus("#canvas");
  for (const key of ["n", "n", "ArrowRight", "Shift+ArrowUp", "+", "q"]) await page.keyboard.press(key);
  const edited = await shownScene(page);
  for (const field of ["x", "y", "r"]) expect(edited.p[field][1]).toBeGreaterThan(start.p[field][1]);
  expect(edited.q.x.length).toBe(start.q.x.length + 1);
  await expectLibraryValues(page, edited);

  await page.focus("#canvas");
  for (let k = 0; k < edited.q.x.length; k++) {
    for (const key of ["Escape", "Shift+N", "Delete"]) await page.keyboard.press(key);
  }
  await says(page, "#notice", /Q needs at least one disc/);
  await expectLibraryValues(page, { p: edited.p, q: [discAt(start, { side: "q", index: 0 })] });
});

test("typed numbers go to the disc that they were typed for, and bad ones are refused", async () => {
  const { page } = await open();
  const at = await viewOf(page, start);
  await page.mouse.click(...at(disc.x, disc.y));
  await page.fill("#disc-r", "-1");
  await page.keyboard.press("Enter");
  await says(page, "#notice", /at least 0/);
  await page.fill("#disc-r", "1.25");
  await page.mouse.click(...at(start.p.x[0], start.p.y[0]));
  expect((await shownScene(page)).p.r).toEqual(start.p.r.with(ref.index, 1.25));
});

test("touch drags, pinches, adds and deletes", async () => {
  const { page } = await open(phone);
  const session = await page.context().newCDPSession(page);
  const touch = async (from, to) => {
    for (const [type, points] of [
      ["touchStart", from],
      ["touchMove", to],
      ["touchEnd", []],
    ]) {
      await session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: points.map(([x, y], id) => ({ x, y, id })),
      });
    }
  };
  await page.getByRole("button", { name: "Add to Q" }).tap();
  await says(page, "#legend-q", /5 points/);
  await page.getByRole("button", { name: "Delete this disc" }).tap();
  await says(page, "#legend-q", /4 points/);

  // The taps may have scrolled the page.
  const at = await viewOf(page, start);
  await touch([at(disc.x, disc.y)], [at(disc.x - 8, disc.y + 6)]);
  await says(page, "#announcement", /^P\[4\] at x 2[23]/);
  await says(page, "#scale-label", /^20$/);
  await touch([at(-5, 25), at(5, 25)], [at(-25, 25), at(25, 25)]);
  await says(page, "#scale-label", /^[25]$/);
  const moved = await shownScene(page);
  expect(discAt(moved, ref)).toEqual({ x: near(disc.x - 8), y: near(disc.y + 6), r: disc.r });
  await expectLibraryValues(page, moved);
});

test("each direction and placement is shown", async () => {
  const { page } = await open({ reducedMotion: "reduce" });
  for (const [name, direction] of [
    ["Q to P", "qp"],
    ["Undirected", "both"],
    ["P to Q", "pq"],
  ]) {
    await page.getByRole("radio", { name }).check();
    await expectLibraryValues(page, { ...start, direction });
  }
  const pictures = new Set();
  for (const name of ["Best", "Centers", "Worst"]) {
    await page.getByRole("radio", { name }).check();
    pictures.add(await picture(page));
  }
  expect(pictures.size).toBe(3);
  await page.getByRole("button", { name: "Animate" }).click();
  await page.waitForSelector("#placement input[value=min]:checked");
});
