import { seededRandom, toDiscSet } from "@discgeom/geom-primitives";
import { methods, solve } from "@discgeom/solver";
import { expect, test } from "vitest";
import { writeLink } from "../src/scene/link";
import { presetScene, presets } from "../src/scene/presets";
import {
  activity,
  drag,
  enter,
  expectLibraryValues,
  phone,
  picture,
  says,
  shownValues,
  solved,
  upload,
  useBrowser,
} from "./browser";

const open = useBrowser();
const preset = (id) => presetScene(presets.find((candidate) => candidate.id === id));

test("the exact search loads the WebAssembly and proves the k-center problem", async () => {
  const { page, requests } = await open();
  await page.selectOption("#preset", "k-center");
  await expectLibraryValues(page, preset("k-center"));
  await says(page, "#status", /Both ends are proven/);
  expect(await page.isHidden("#unproven")).toBe(true);
  expect(requests.filter((url) => url.includes("portable-highs"))).toHaveLength(1);
});

test("a search shows live bounds, and keeps them when it is canceled", async () => {
  const { page } = await open();
  const random = seededRandom(1);
  await upload(
    page,
    "P",
    "towns.json",
    JSON.stringify(Array.from({ length: 3000 }, () => [random(), random()])),
  );
  await upload(page, "Q", "depots.json", JSON.stringify(Array(80).fill([0.5, 0.5, 1])));
  await activity(page, "searching");
  const upperBound = async () => Number((await page.textContent("#progress")).match(/and ([\d.]+)\.$/)[1]);
  const first = await upperBound();
  await expect.poll(upperBound, { timeout: 60_000 }).toBeLessThan(first);
  await page.getByRole("button", { name: "Cancel" }).click();
  await activity(page, "canceled");
  await says(page, "#status", /Canceled. The minimum is between/);
  const [kept] = await shownValues(page);
  expect(kept).toBeLessThan(first);
  expect(await page.isVisible("#unproven")).toBe(true);

  await page.getByRole("button", { name: "Keep searching" }).click();
  await activity(page, "searching");
  expect((await shownValues(page))[0]).toBeLessThanOrEqual(kept);
  await page.selectOption("#preset", "start");
  await expectLibraryValues(page, preset("start"));
});

test("the picker compares every method, and says why one does not apply", async () => {
  const { page } = await open();
  await page.getByText("Compare the methods").click();
  await says(page, "#outcome-auto", /proven least/);
  const inputs = page.locator("#method input");
  expect(await inputs.evaluateAll((all) => all.map(({ value }) => value))).toEqual(methods);
  await says(page, "#outcome-placeTogether", /Does not apply: .*Q/);
  expect(await page.getByRole("radio", { name: "Place together" }).isDisabled()).toBe(true);

  await page.selectOption("#preset", "route");
  await page.getByRole("radio", { name: "Place together" }).check();
  await expectLibraryValues(page, preset("route"));
  await page.getByRole("radio", { name: "Q to P" }).check();
  await says(page, "#notice", /Back to the exact search: .*P\[0\]/);

  await page.selectOption("#preset", "k-center");
  await page.getByRole("radio", { name: "Separated set" }).check();
  await solved(page);
  const { p, q } = preset("k-center");
  expect((await shownValues(page))[0]).toBeCloseTo(
    (await solve(p, q, { method: "separatedSet" })).min.value,
    9,
  );
});

test("each layer draws and explains itself", async () => {
  const { page } = await open();
  await page.click("#layers summary");
  const plain = await picture(page);
  const maximum = await page.textContent("#max-value");
  const notes = { diagram: `the maximum, ${maximum}`, grown: "grown by d", matching: "does not rule d out" };
  for (const [layer, note] of Object.entries(notes)) {
    await page.check(`#layer-${layer}`);
    await says(page, `#note-${layer}`, note);
    expect(await picture(page)).not.toBe(plain);
    await page.uncheck(`#layer-${layer}`);
    expect(await picture(page)).toBe(plain);
  }
  await page.check("#layer-matching");
  await page.fill("#guess", "0.3");
  await says(page, "#note-matching", /the minimum is more than d/);
});

test("100,000 discs pan by a drag, and show their rims when zoomed to the witness", async () => {
  const { page } = await open();
  await page.selectOption("#preset", "large");
  await expectLibraryValues(page, preset("large"));
  const before = await picture(page);
  await drag(page, [500, 500], [600, 560]);
  expect(await picture(page)).not.toBe(before);
  await says(page, "#preset option:checked", "100,000");
  expect(await page.isHidden("#inspector")).toBe(true);
  expect(await page.isVisible("#zoom-hint")).toBe(true);
  await page.getByRole("button", { name: "Zoom to the witness pair" }).click();
  await page.waitForSelector("#zoom-hint", { state: "hidden" });
});

test("every preset fits a phone, and every control has a name", async () => {
  const { page } = await open({ ...phone, colorScheme: "dark" });
  await upload(page, "P", `${"long".repeat(30)}.csv`, "x,y\n1,2\n");
  await says(page, "#slot-p", /1 point/);
  await page.getByRole("button", { name: "Add to P" }).tap();
  await page
    .locator("details")
    .evaluateAll((all) => all.map((details) => details.toggleAttribute("open", true)));
  const controls = (await page.locator("body").ariaSnapshot()).match(
    /- (button|radio|checkbox|combobox|textbox|spinbutton|slider)\b.*/g,
  );
  expect(controls.length).toBeGreaterThan(40);
  expect(controls.filter((line) => !/^- \w+ "/.test(line))).toEqual([]);
  for (const { id } of presets) {
    await page.selectOption("#preset", id);
    await says(page, "#headline", /\d/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), id).toBe(phone.viewport.width);
  }
});

test("a maximum that is not proven is hatched up to its bound", async () => {
  // With a percentile and discs on both sides, the two bounds on the maximum need not meet.
  const p = toDiscSet([
    [6, 10, 3],
    [0, 6, 4],
    [2, 4, 3],
  ]);
  const q = toDiscSet([
    [5, 10, 5],
    [0, 2, 2],
  ]);
  const { max } = await solve(p, q, { percentile: 50 });
  expect(max.exact).toBe(false);
  const origin = { unit: "", labels: { p: "", q: "" } };
  const { page } = await open({ hash: `#${writeLink({ p, q, direction: "pq", percentile: 50, origin })}` });
  await says(page, "#status", /^The maximum is between/);
  await says(page, "#headline", `0 to ${Math.ceil(1000 * max.upperBound) / 1000}`);
  const [reached, hatched] = await Promise.all(
    ["#reached", "#unproven-max"].map((id) => page.locator(id).boundingBox()),
  );
  expect(hatched.x).toBeCloseTo(reached.x + reached.width, 0);
  expect(hatched.width / reached.width).toBeCloseTo(max.upperBound / max.value - 1, 2);
  await enter(page, "#percentile", "100");
  await says(page, "#status", /Both ends are proven/);
  expect(await page.isHidden("#unproven-max")).toBe(true);
});
