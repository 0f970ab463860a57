import { expect, test } from "vitest";
import { writeLink } from "../src/scene/link";
import {
  copiedLink,
  download,
  drag,
  enter,
  nextFrame,
  says,
  shownScene,
  solved,
  upload,
  useBrowser,
} from "./browser";

const open = useBrowser();

/** The middle of the opaque pixels in a set's color, on the page. Each set here has one point. */
async function pointOf(page, side) {
  await nextFrame(page);
  return page.locator("#canvas").evaluate((canvas, side) => {
    const color = getComputedStyle(canvas).getPropertyValue(`--${side}`).trim();
    const rgba = [1, 3, 5].map((k) => Number.parseInt(color.slice(k, k + 2), 16)).concat(255);
    // Reading from a copy keeps Chromium from warning about the page's canvas.
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
    let [x, y, count] = [0, 0, 0];
    for (let i = 0; i < data.length / 4; i++) {
      if (rgba.some((value, k) => data[4 * i + k] !== value)) continue;
      [x, y, count] = [x + (i % canvas.width), y + Math.floor(i / canvas.width), count + 1];
    }
    const { left, top } = canvas.getBoundingClientRect();
    return [left + x / count + 0.5, top + y / count + 0.5];
  }, side);
}

const near = (pixel) => pixel.map((value) => expect.closeTo(value, -0.8));

test("places across the antimeridian are on a map that pans, zooms and selects, but does not edit", async () => {
  const { page, requests } = await open();
  await page.click("#layers summary");
  await page.check("#layer-diagram");
  const mapFiles = () => requests.filter((url) => /map-lens|land-/.test(url));
  expect(mapFiles()).toEqual([]);
  await upload(page, "P", "a.csv", "lon,lat\n175,-17\n");
  await upload(page, "Q", "b.csv", "lon,lat\n-175,-17\n");
  await says(page, "#headline", "1,064 to 1,065 km");
  await expect.poll(() => mapFiles().join()).toMatch(/land-50m/);
  await says(page, "#scale-label", /^\d+ km$/);
  expect([await page.isVisible("#add-p"), await page.isVisible("#layer-diagram")]).toEqual([false, false]);

  const start = await pointOf(page, "p");
  expect((await pointOf(page, "q"))[0]).toBeGreaterThan(start[0] + 500);
  await drag(page, start, [start[0] + 60, start[1]]);
  const moved = await pointOf(page, "p");
  expect(moved).toEqual(near([start[0] + 60, start[1]]));
  await page.mouse.move(...moved);
  await page.mouse.wheel(0, -500);
  await says(page, "#scale-label", "20 km");
  expect(await pointOf(page, "p")).toEqual(near(moved));

  await page.mouse.click(...moved);
  await says(page, "#selected-name", "P line 2");
  for (const key of ["ArrowUp", "+", "p", "Delete"]) await page.keyboard.press(key);
  expect(await page.isVisible("#disc-x")).toBe(false);
  const { p, origin } = await shownScene(page);
  expect([origin.space, ...p.x, ...p.y, ...p.r]).toEqual(["wgs84", 175, -17, 0]);
  expect(await download(page, "Save SVG")).toContain('class="coast"');

  await page.selectOption("#preset", { index: 0 });
  await solved(page);
  expect(await page.isVisible("#add-p")).toBe(true);
});

test("the sky has no coast, and right ascension grows to the left", async () => {
  const star = (x) => ({ x: [x], y: [0], r: [0] });
  const scene = {
    p: star(10),
    q: star(50),
    direction: "pq",
    origin: { unit: "deg", space: "sphere", labels: { p: "", q: "" } },
  };
  const { page, requests } = await open({ hash: `#${writeLink(scene)}` });
  await says(page, "#headline", "40 deg");
  await says(page, "#scale-label", /deg/);
  expect((await pointOf(page, "q"))[0]).toBeLessThan((await pointOf(page, "p"))[0] - 500);
  await page.hover("#canvas");
  await page.mouse.wheel(0, 2000);
  await says(page, "#scale-label", "Equal Earth");
  expect(requests.filter((url) => url.includes("land-"))).toEqual([]);
});

test("files in three dimensions are seen along each axis, and saved with their z", async () => {
  const { page } = await open();
  await upload(page, "P", "a.csv", "x,y,z\n0,0,0\n");
  await upload(page, "Q", "b.csv", "x,y,z\n3,4,12\n");
  await says(page, "#headline", /^5$/);
  expect(await page.isVisible("#axis-view")).toBe(false);
  for (const side of ["p", "q"]) await page.selectOption(`#slot-${side} [name="3d"]`, { label: "yes" });
  await says(page, "#headline", /^13$/);
  for (const [name, slope] of Object.entries({ Top: 4 / 3, Front: 12 / 3, Side: 12 / 4 })) {
    await page.getByRole("radio", { name, exact: true }).check();
    const [p, q] = [await pointOf(page, "p"), await pointOf(page, "q")];
    expect((p[1] - q[1]) / (q[0] - p[0])).toBeCloseTo(slope, 1);
  }
  await page.mouse.click(...(await pointOf(page, "q")));
  await says(page, "#selected-facts", "x 3, y 4, z 12");
  expect(JSON.parse(await download(page, "Save JSON")).max.placement.q).toEqual([[3, 4, 12]]);
});

test("a confidence scales radii whose meaning is given", async () => {
  const { page } = await open();
  await upload(page, "P", "a.csv", "x,y,r\n0,0,1\n");
  await upload(page, "Q", "b.csv", "x,y\n10,0\n");
  await says(page, "#headline", "9 to 11");
  await enter(page, "#confidence", "95");
  await says(page, "#withheld", /needs to know what the radii mean.*“What the radius is”/);
  await enter(page, "#confidence", "");
  await enter(page, "#slot-p [name=radiusIs]", "sigma");
  await says(page, "#warnings", /The radii of P are statistical.*give “Confidence”/);
  await enter(page, "#confidence", "95");
  // The 95% circle of a round Gaussian has a radius of √(−2 ln 0.05) = 2.4477.
  await says(page, "#headline", "7.552 to 12.45");
  expect(await page.textContent("#warnings")).toBe("");
  await says(page, "#files-note", /at least 95%/);
  expect(await download(page, "Save SVG")).toContain("95%");
});

test("an Earth-centered point shows its file's longitude, latitude and depth", async () => {
  const { page } = await open();
  await upload(page, "P", "a.csv", "lon,lat,depth [km]\n179.25,-17.5,550.1\n");
  await upload(page, "Q", "b.csv", "lon,lat,depth [km]\n179,-17,10\n");
  for (const side of ["p", "q"]) await page.selectOption(`#slot-${side} [name="3d"]`, { label: "yes" });
  await page.waitForSelector("body[data-space='3d']:not(.withheld)");
  await page.click("#row-p-0");
  await says(page, "#selected-facts", "lon 179.25, lat -17.5, depth 550.1 km");
  await page.goto(await copiedLink(page));
  await says(page, "#preset option:checked", "From a link");
  await says(page, "#worst-rows", /P line 2.*lon 179.25, lat -17.5, height -550100 m/);
});
