import { coverPoints, fewestCircles, kCenter, smallKCenter } from "@discgeom/k-center";
import { ascending, doubles, has, integers, p, refuses } from "./common.js";

const middle = { radius: 5, centers: { x: doubles(5), y: doubles(0) }, assignment: integers(0, 0) };
const { indices, centers, ...rest } = kCenter(p, 1);
has(
  [rest, indices.length, centers.x],
  [{ radius: 10, assignment: integers(0, 0) }, 1, doubles(p[indices[0]][0])],
);
has([coverPoints(p, 10).radius, ascending(coverPoints(p, 9).indices)], [10, [0, 1]]);
has(smallKCenter(p, 1), middle);
has([fewestCircles(p, 6), fewestCircles(p, 4, { limit: 1 })], [middle, undefined]);
await refuses(() => kCenter(p, 0), { code: "OUT_OF_RANGE", details: { field: "k", value: 0 } });
