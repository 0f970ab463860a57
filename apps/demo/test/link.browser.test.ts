import { expect, test } from "vitest";
import { presetScene, presets } from "../src/scene/presets";
import { copiedLink, enter, expectLibraryValues, says, shownValues, solved, useBrowser } from "./browser";
import { versionOneLink } from "./links";

const open = useBrowser();

test("a version 1 link opens", async () => {
  const { page } = await open({ hash: `#${versionOneLink}` });
  await says(page, "#subject", "from Q to P");
  await says(page, "#headline", "7 to 13 µm");
});

test("a copied link opens the same scene, percentile and placement", async () => {
  const { page } = await open({ permissions: ["clipboard-read", "clipboard-write"] });
  await page.selectOption("#preset", "route");
  await page.getByRole("radio", { name: "Undirected" }).check();
  await enter(page, "#percentile", "97.5");
  await page.getByRole("radio", { name: "Worst" }).check();
  await solved(page);
  await page.getByRole("button", { name: "Copy link" }).click();
  await says(page, "#share-note", /Copied/);
  const other = await open({ hash: new URL(await page.evaluate(() => navigator.clipboard.readText())).hash });
  expect(await shownValues(other.page)).toEqual(await shownValues(page));
  await says(other.page, "#subject", "between P and Q at percentile 97.5");
  expect(await other.page.getByRole("radio", { name: "Worst" }).isChecked()).toBe(true);
});

test("a reload keeps edits and layers", async () => {
  const { page } = await open();
  await page.click("#layers summary");
  await page.check("#layer-grown");
  await page.uncheck("#layer-core");
  await page.fill("#guess", "0.3");
  await page.focus("#canvas");
  for (const key of ["n", "Delete", "n", "ArrowRight", "Escape"]) await page.keyboard.press(key);
  await solved(page);
  const [values, link] = [await shownValues(page), await copiedLink(page)];
  await expect.poll(() => page.url(), { timeout: 10_000 }).toBe(link);
  await page.reload();
  await solved(page);
  expect([await shownValues(page), await copiedLink(page)]).toEqual([values, link]);
  expect([await page.isChecked("#layer-grown"), await page.isChecked("#layer-core")]).toEqual([true, false]);
  await says(page, "#note-grown", "grown by d");
  await says(page, "#legend-p", "edited, 5 points");
});

test("a preset above 200 discs is shared by name, with its edits", async () => {
  const { page } = await open();
  await page.selectOption("#preset", "microscopy");
  await page.getByRole("button", { name: "Add to Q" }).click();
  await solved(page);
  const { hash } = new URL(await copiedLink(page));
  expect(hash.length).toBeLessThan(150);
  const other = await open({ hash });
  await says(other.page, "#legend-q", "edited copy of channel 2, 113 points");
  expect(await shownValues(other.page)).toEqual(await shownValues(page));
});

test("a damaged link gets a message, and the page still works", async () => {
  const { page } = await open({ hash: `#${versionOneLink.slice(0, -15)}` });
  await says(page, "#notice", /This link is damaged/);
  await expectLibraryValues(page, presetScene(presets[0]));
  await page.goto(new URL(`#${versionOneLink}`, page.url()).href);
  await says(page, "#headline", "7 to 13 µm");
  expect(await page.isHidden("#notice")).toBe(true);
});
