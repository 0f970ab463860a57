// The parts that are loaded on demand only make the search quicker.
import { expect, test, vi } from "vitest";
import { uniformDiscs } from "../../../test/support/arbitraries";

const [targets, hosts] = [uniformDiscs(3, 40, 10), uniformDiscs(4, 8, 10, [2, 4])];

async function freshCoverDiscs() {
  vi.resetModules();
  return (await import("../src")).coverDiscs;
}

test("the run that loads a part gives the same result as the next", async () => {
  const coverDiscs = await freshCoverDiscs();
  expect(await coverDiscs(targets, hosts)).toEqual(await coverDiscs(targets, hosts));
});

test("the same minimum is proven, with a warning, if a part cannot be loaded", async () => {
  const sound = await (await freshCoverDiscs())(targets, hosts);
  vi.doMock("../src/core/hall", () => {
    throw new Error("offline");
  });
  const cover = await (await freshCoverDiscs())(targets, hosts);
  vi.doUnmock("../src/core/hall");
  expect([sound.warning, cover.exact, cover.value]).toEqual([
    undefined,
    true,
    expect.closeTo(sound.value, 8),
  ]);
  expect(cover.warning).toMatch(/^A module could not be loaded, so the search went on without it/);
});
