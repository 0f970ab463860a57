import { compare } from "@discgeom/compare";
import { toDiscSet } from "@discgeom/geom-primitives";
import { expect, test } from "vitest";
import {
  copiedLink,
  download,
  drag,
  enter,
  picture,
  says,
  shownValues,
  solved,
  upload,
  useBrowser,
  viewOf,
} from "./browser";

const open = useBrowser();
const small = { p: "# synthetic\nx,y,r\n0,0,2\n20,0,3\n", q: "x,y,r\n0,6,1\n20,10,1\n" };
const smallScene = {
  p: toDiscSet([
    [0, 0, 2],
    [20, 0, 3],
  ]),
  q: toDiscSet([
    [0, 6, 1],
    [20, 10, 1],
  ]),
};
const line = (y) => Array.from({ length: 150 }, (_, i) => `${10 * i},${y(i)},1\n`).join("");
const withStray = {
  p: `x,y,r\n${line((i) => (i === 87 ? 400 : 3 + i / 100))}`,
  q: `x,y,r\n${line(() => 0)}`,
};

async function openWith({ p, q }) {
  const { page } = await open({ viewport: { width: 1280, height: 1100 }, reducedMotion: "reduce" });
  await upload(page, "P", "a.csv", p);
  await upload(page, "Q", "b.csv", q);
  await page.waitForSelector("#row-p-0, #row-p-87");
  await solved(page);
  return page;
}

test("loaded data is read-only until asked, and an edit is marked everywhere", async () => {
  const page = await openWith(small);
  const at = await viewOf(page, smallScene);
  await drag(page, at(17, 0), at(15, 0));
  await page.mouse.click(...at(18, 0));
  await says(page, "#selected-name", /^P line 4$/);
  for (const key of ["ArrowUp", "+", "Delete", "q", "Escape", "f"]) await page.keyboard.press(key);
  await says(page, "#headline", "6 to 14");
  expect([await page.isVisible("#edited"), await page.isVisible("#add-p")]).toEqual([false, false]);
  expect(await download(page, "Save SVG")).not.toContain("edited");

  await page.getByRole("button", { name: "Edit a copy" }).click();
  await page.mouse.click(...(await viewOf(page, smallScene))(20, 0));
  await enter(page, "#disc-r", "5");
  await says(page, "#headline", "4 to 16");
  await says(page, "#status", "proven for the edited data");
  await says(page, "#legend-p", "edited copy of a.csv");
  await says(page, "#worst-rows", "P line 4 (edited)");
  expect(await page.isVisible("#edited")).toBe(true);
  expect(await download(page, "Save SVG")).toMatch(/P: edited copy of a\.csv.*Q: b\.csv/s);
  expect(JSON.parse(await download(page, "Save JSON"))).toMatchObject({
    edited: true,
    max: { rows: { p: 4, q: 3 } },
  });
  const other = await open({ hash: new URL(await copiedLink(page)).hash });
  await says(other.page, "#legend-witness", "P line 4 (edited), Q line 3");

  await page.waitForFunction(() => history.state?.scene.edits);
  expect(page.url()).not.toContain("#");
  await page.reload();
  await says(page, "#headline", "4 to 16");
  await page.getByRole("button", { name: "Discard edits" }).click();
  await says(page, "#headline", "6 to 14");
  expect(await page.isVisible("#edited")).toBe(false);
});

test("a file's error takes down the result and the exports", async () => {
  const page = await openWith(small);
  const outputs = () => page.locator(".outputs button:enabled").count();
  for (const [content, message] of [
    ["x,y\n1,oops\n2,3\n", /c\.csv could not be read/],
    ["lon,lat\n10,60\n", /has longitude and latitude/],
  ]) {
    await upload(page, "Q", "c.csv", content);
    await says(page, "#withheld", message);
    await says(page, "#headline", "No result");
    expect([await outputs(), await page.isVisible("#canvas"), await page.textContent("#status")]).toEqual([
      0,
      false,
      "",
    ]);
    expect(await page.textContent("#worst-rows")).toBe("");
  }
  await upload(page, "Q", "b.csv", small.q);
  await says(page, "#headline", "6 to 14");
  await expect.poll(outputs).toBe(3);
});

test("undo brings back no result of a file that was replaced", async () => {
  const page = await openWith(small);
  const undoLeaves = async (headline) => {
    await says(page, "#headline", headline);
    expect(await page.isDisabled("#undo")).toBe(true);
    await page.keyboard.press("Control+z");
    expect(await page.textContent("#headline")).toMatch(headline);
  };
  await upload(page, "Q", "b2.csv", small.q.replace("20,10", "20,11"));
  await undoLeaves("7 to 15");
  await page.getByRole("radio", { name: "Undirected" }).check();
  expect(await page.isDisabled("#undo")).toBe(false);
  await upload(page, "Q", "c.csv", "x,y\n1,oops\n2,3\n");
  await says(page, "#withheld", "could not be read");
  await undoLeaves("No result");
  await page.locator("#lessons button").first().click();
  expect(await page.isDisabled("#undo")).toBe(true);
});

test("skipped rows and the confidence reach the link and what is saved", async () => {
  const page = await openWith(small);
  await upload(page, "P", "gaps.csv", "x,y,r\n0,0,1\n9,0,NA\n");
  await says(page, "#slot-p .error", "“Missing radius”");
  await enter(page, "#slot-p [name=missingRadius]", "skip");
  await says(page, "#legend-p", "1 point");
  for (const [side, meaning] of [
    ["p", "sigma"],
    ["q", "bound"],
  ]) {
    await page.locator(`#slot-${side} .more`).evaluate((more) => more.setAttribute("open", ""));
    await enter(page, `#slot-${side} [name=radiusIs]`, meaning);
    await says(page, "#slot-p .note", "1 point");
    await says(page, "#worst-rows", "P line 2");
  }
  await enter(page, "#confidence", "95");
  await says(page, "#worst-rows", "(scaled)");
  await solved(page);
  const linked = await open({ hash: new URL(await copiedLink(page)).hash });
  await says(linked.page, "#files-note", "P: Skipped 1 row");
  for (const each of [page, linked.page]) {
    const { notes, confidence } = JSON.parse(await download(each, "Save JSON"));
    expect([notes.join("\n"), confidence]).toEqual([expect.stringContaining("P: Skipped 1 row"), 95]);
    expect(await download(each, "Save SVG")).toContain("Skipped 1 row");
    await each.getByRole("button", { name: "P line 2" }).click();
    await says(each, "#selected-facts", "radius 2.448 (scaled to 95% confidence)");
  }
});

test("rows are named on hover, and the table sorts and selects them", async () => {
  const page = await openWith({ ...small, p: small.p.replace("0,0,2", "0,0,5") });
  const names = () => page.locator("#worst-rows button").allTextContents();
  expect(await names()).toEqual(["P line 4", "P line 3"]);
  await page.getByRole("button", { name: "Radius" }).click();
  expect(await names()).toEqual(["P line 3", "P line 4"]);
  await page.getByRole("button", { name: "Radius" }).click();
  expect(await names()).toEqual(["P line 4", "P line 3"]);

  const at = await viewOf(page, { ...smallScene, p: { ...smallScene.p, r: [5, 3] } });
  await page.mouse.move(...at(20, 0));
  await says(page, "#readout", "P line 4\nx 20, y 0, radius 3\n6 to 14 from the nearest of Q");
  const before = await picture(page);
  await page.getByRole("button", { name: "P line 3" }).click();
  await says(page, "#selected-name", "P line 3");
  expect(await picture(page)).not.toBe(before);
  expect(await page.isHidden("#readout")).toBe(true);
});

test("a stray shows in the chart and a warning, and a percentile leaves it out as the command does", async () => {
  const page = await openWith(withStray);
  await says(page, "#warnings", /A few rows decide this result.*“Percentile”/);
  await says(page, "#legend-witness", "P line 89, Q line 89");
  const tops = await page.locator(".band").evaluateAll((all) => all.map((bar) => bar.offsetTop));
  expect(tops[0]).toBeLessThan(Math.min(...tops.slice(1)) - 100);

  await enter(page, "#percentile", "101");
  await says(page, "#notice", /at most 100/);
  await enter(page, "#percentile", "99");
  await says(page, "#left-out-count", "Left out: 1 point");
  await solved(page);
  const report = await compare(withStray.p, withStray.q, { percentile: 99 });
  expect(await shownValues(page)).toEqual(
    [report.min, report.nominal, report.max].map(({ value }) => expect.closeTo(value, 6)),
  );
  await says(page, "#worst-rows .left-out", "P line 89left out");
  expect(await page.getAttribute(".band.left-out", "title")).toBe("P line 89");
  expect(await page.textContent("#warnings")).toBe("");
  expect(JSON.parse(await download(page, "Save JSON")).max.outlierRows).toEqual(report.max.outlierRows);
  const crossed = await page.locator("#canvas").evaluate((canvas) => {
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
    return data.some((red, k) => k % 4 === 0 && red === 0xb3 && data[k + 1] === 0x26);
  });
  expect(crossed).toBe(true);
});

test("the files' warnings are those of the command", async () => {
  const files = { p: "x [m],y [m]\n0,0\n", q: "x,y\n3,4\n" };
  const page = await openWith(files);
  const { warnings } = await compare(files.p, files.q, { p: { name: "a.csv" }, q: { name: "b.csv" } });
  const withoutAdvice = (warning) => warning.split(";")[0];
  expect(warnings).toHaveLength(1);
  expect((await page.locator("#warnings li").allTextContents()).map(withoutAdvice)).toEqual(
    warnings.map(withoutAdvice),
  );
});
