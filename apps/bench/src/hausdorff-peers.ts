import { execFileSync } from "node:child_process";
import type { PointSet, PointSet3d } from "@discgeom/geom-primitives";
import Flatbush from "flatbush";
import DiscreteHausdorffDistance from "jsts/org/locationtech/jts/algorithm/distance/DiscreteHausdorffDistance.js";
import Coordinate from "jsts/org/locationtech/jts/geom/Coordinate.js";
import GeometryFactory from "jsts/org/locationtech/jts/geom/GeometryFactory.js";
import type { Entry } from "./contest";
import { columnsFile, compilePeer } from "./peer-files";
import { type Timed, timed } from "./report";
import { runScipy, SCIPY_SKIPPED } from "./scipy";
import { centerColumns } from "./synthetic";

type Points = PointSet & Partial<PointSet3d>;
type Peer = Pick<Entry, "run" | "skipped">;

/** SciPy's plain directed distance between sets of equal size. */
export function scipyHausdorff(
  p: Points,
  q: Points,
  method: "tree" | "fastest tree" | "directed_hausdorff",
): Peer {
  const columns = [p, q].flatMap(centerColumns);
  return {
    run: () => runScipy<Timed<number>>("hausdorff.py", columns, [method, `${columns.length / 2}`]),
    skipped: SCIPY_SKIPPED,
  };
}

/** The same in the plane with nanoflann, a k-d tree in C++. */
export function nanoflannHausdorff(p: PointSet, q: PointSet): Peer {
  const program = compilePeer("nanoflann", "nanoflann.hpp", ["-pthread"]);
  return {
    run: () =>
      program && JSON.parse(execFileSync(program, [columnsFile([p.x, p.y, q.x, q.y])], { encoding: "utf8" })),
    skipped: "skipped: install it with `apt-get install g++ libnanoflann-dev`",
  };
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
