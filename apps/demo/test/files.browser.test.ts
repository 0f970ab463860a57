import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { download, enter, expectLibraryValues, says, solved, upload, useBrowser } from "./browser";

const open = useBrowser();
const field = (page, side, name) => page.locator(`#slot-${side} [name=${name}]`);
const chosen = (page, side, name) => field(page, side, name).locator("option:checked").textContent();

test("shows the columns and units that it chose, and lets them be changed", async () => {
  const { page } = await open();
  await upload(page, "P", "a.csv", "x [m],y [m],radius [cm],other\n0,0,100,2\n10,0,50,1\n");
  await upload(page, "Q", "b.csv.gz", gzipSync("x [km];y [km]\r\n0,0;0,006\r\n0,01;0,008\r\n"));
  await says(page, "#headline", "7.5 to 8.5 m");
  expect(await chosen(page, "p", "r")).toBe("radius [cm] (auto)");
  expect(await chosen(page, "p", "radiusUnit")).toBe("cm (auto)");
  expect(await chosen(page, "q", "unit")).toBe("km (auto)");
  expect(await chosen(page, "q", "r")).toBe("none (auto)");

  await field(page, "p", "r").selectOption({ label: "other" });
  await says(page, "#headline", "7 to 9 m");
  await field(page, "p", "radiusUnit").selectOption({ label: "mm" });
  await says(page, "#headline", "7.999 to 8.001 m");
});

test("shows errors in place, and recovers through the field that they name", async () => {
  const { page } = await open();
  await upload(page, "P", "<b>bad.csv", "x,y,r\n0,0,1\n1,<img src=x>,1\n");
  await says(page, "#slot-p .error", /<b>bad\.csv, line 3, column "y".*<img src=x>/);
  await upload(page, "Q", "picture.png", Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13));
  await says(page, "#slot-q .error", /picture\.png/);
  await says(page, "#headline", "No result");

  await upload(page, "P", "gaps.csv", "x,y,r\n0,0,1\n9,0,NA\n");
  await upload(page, "Q", "degrees.csv", "lon,lat\n10,60\n");
  await says(page, "#slot-p .error", /“Missing radius”/);
  expect(await field(page, "p", "missingRadius").getAttribute("aria-invalid")).toBe("true");
  await field(page, "p", "missingRadius").fill("2");
  await page.keyboard.press("Enter");
  await says(page, "#files-error", /“Coordinate unit” of P/);
  await upload(page, "Q", "plain.json", "[[3, 4, 0.5]]");
  await says(page, "#legend-q", /plain\.json/);
  await expectLibraryValues(page, {
    p: [
      [0, 0, 1],
      [9, 0, 2],
    ],
    q: [[3, 4, 0.5]],
  });
  await enter(page, "#slot-p [name=missingRadius]", "skip");
  await says(page, "#legend-p", "1 point");
  expect(await download(page, "Save SVG")).toContain("Skipped 1 row");
  expect((await page.locator("#files .error").allTextContents()).join("")).toBe("");
});

test("two dropped files in degrees give meters, and are saved in degrees", async () => {
  const { page } = await open();
  const files = {
    "track.gpx": '<gpx version="1.1"><wpt lat="60" lon="10"/></gpx>',
    "sites.geojson": '{"type":"MultiPoint","coordinates":[[10,60.015],[10.02,60]]}',
  };
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent("#canvas", "drop", { dataTransfer });
  await says(page, "#headline", "1,116 to 1,117 m");
  const { unit, max } = JSON.parse(await download(page, "Save JSON"));
  expect([unit, max.witness]).toEqual(["m", { p: 0, q: 1 }]);
  expect(max.placement.q[1]).toEqual([expect.closeTo(10.02, 7), expect.closeTo(60, 7)]);

  await page.getByRole("radio", { name: "Q to P" }).check();
  await solved(page);
  expect(JSON.parse(await download(page, "Save JSON")).max.witness).toEqual({ p: 0, q: 0 });
  const svg = await download(page, "Save SVG");
  expect(svg).toContain("Hausdorff distance from Q to P: 1,671 to 1,672 m");
  expect(svg).toContain("Q: sites.geojson, 2 precise points");
});
