import { expect, test } from "vitest";
import { lessons } from "../src/scene/lessons";
import { presetScene, presets } from "../src/scene/presets";
import { expectLibraryValues, says, solved, useBrowser } from "./browser";

const open = useBrowser();

test("the tour shows each scene, links to a page of the manual, and returns to where it began", async () => {
  const { page } = await open();
  await page.selectOption("#preset", "route");
  await page.getByRole("button", { name: "Take the tour" }).click();
  for (const [step, lesson] of lessons.entries()) {
    await says(page, "#tour-title", `${step + 1} of 5: ${lesson.title}`);
    await expectLibraryValues(page, presetScene(lesson));
    expect(await page.inputValue("#placement input:checked")).toBe(lesson.view.placement);
    expect(await page.isChecked("#layer-diagram")).toBe(lesson.id === "tour-maximum");
    const more = await page.request.get(await page.locator("#tour-more").evaluate(({ href }) => href));
    expect(await more.text()).toContain(`<title>discgeom: ${lesson.more.page}.md`);
    await page.click("#tour-next");
  }
  expect(await page.isHidden("#tour")).toBe(true);
  await expectLibraryValues(page, presetScene(presets[1]));
});

test("a method's example is a scene where it applies", async () => {
  const { page } = await open();
  await page.getByText("Compare the methods").click();
  await says(page, "#outcome-independentSets", /Does not apply/);
  await page.getByRole("button", { name: "Example for Independent sets" }).click();
  await says(page, "#outcome-independentSets", "0.5, proven least");
  await solved(page);
  expect(await page.getByRole("radio", { name: "Independent sets" }).isChecked()).toBe(true);
});
