import type { PointSet, PointSet3d } from "@discgeom/geom-primitives";
import Flatbush from "flatbush";
import DiscreteHausdorffDistance from "jsts/org/locationtech/jts/algorithm/distance/DiscreteHausdorffDistance.js";
import Coordinate from "jsts/org/locationtech/jts/geom/Coordinate.js";
import GeometryFactory from "jsts/org/locationtech/jts/geom/GeometryFactory.js";
import { type Timed, timed } from "./report";
import { runScipy } from "./scipy";

/** SciPy's plain directed distance between sets of equal size, or undefined if it is not installed. */
export function scipyHausdorff(
  p: PointSet & Partial<PointSet3d>,
  q: PointSet & Partial<PointSet3d>,
  method: "tree" | "directed_hausdorff",
): (Timed<number> & { version: string }) | undefined {
  const columns = [p, q].flatMap(({ x, y, z }) => (z ? [x, y, z] : [x, y]));
  return runScipy("hausdorff.py", columns, [method, method === "tree" ? "5" : "1", `${columns.length / 2}`]);
}

/** An R-tree of q, and one nearest-neighbor query for each point of p. */
export function flatbushHausdorff(p: PointSet, q: PointSet): Promise<Timed<number>> {
  return timed(() => {
    const index = new Flatbush(q.x.length);
    for (let j = 0; j < q.x.length; j++) index.add(q.x[j], q.y[j]);
    index.finish();
    let greatest = 0;
    for (let i = 0; i < p.x.length; i++) {
      const [j] = index.neighbors(p.x[i], p.y[i], 1);
      greatest = Math.max(greatest, Math.hypot(p.x[i] - q.x[j], p.y[i] - q.y[j]));
    }
    return greatest;
  }, 1);
}

/** jsts's directed distance, without the time to build its geometries. */
export function jstsHausdorff(p: PointSet, q: PointSet): Promise<Timed<number>> {
  const factory = new GeometryFactory();
  const [from, to] = [p, q].map(({ x, y }) =>
    factory.createMultiPointFromCoords(Array.from(x, (value, i) => new Coordinate(value, y[i]))),
  );
  return timed((): number => new DiscreteHausdorffDistance(from, to).orientedDistance(), 1);
}
