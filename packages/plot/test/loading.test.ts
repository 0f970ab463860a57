import { solve } from "@discgeom/solver";
import { expect, test, vi } from "vitest";
import { plotSolution } from "../src/index";
import "../src/internal/index";

const loaded = vi.hoisted(() => []);
vi.mock("d3-geo", (original) => {
  loaded.push("d3-geo");
  return original();
});
vi.mock("topojson-client", (original) => {
  loaded.push("topojson-client");
  return original();
});

test("the map libraries load only for a map", async () => {
  const [p, q] = [[[0, 0, 0]], [[1, 0, 0]]];
  const draw = async (space) => plotSolution(p, q, await solve(p, q, { space }), { space });
  await draw("plane");
  await draw("3d");
  expect(loaded).toEqual([]);
  await draw("sphere");
  expect(loaded.sort()).toEqual(["d3-geo", "topojson-client"]);
});
