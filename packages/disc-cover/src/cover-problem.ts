// Translates between the caller's planar problems and the states of the search.
import { DiscGeomError, type PointSet, toDiscSet } from "@discgeom/geom-primitives";
import { boundsMeet, checkOptions } from "@discgeom/geom-primitives/internal";
import {
  type Discs,
  inputPositions,
  nearestBound,
  pairOf,
  planeWithoutPeaks,
  runToEnd,
  serve,
  serveFromCenters,
} from "@discgeom/spaces/internal";
import type { Instance } from "./instance";
import type { State } from "./search-each";
import type { BoundedPlacement, Cover, CoverProblem } from "./types";

export function toState({ targets, hosts, start }: CoverProblem): State {
  checkOptions({ start }, { start: ["an earlier result", isBoundedPlacement] });
  const instance = pairOf(
    planeWithoutPeaks,
    ...runToEnd(planeWithoutPeaks.metric.read(targets, hosts, ["targets", "hosts"])),
  );
  if (!start)
    return { instance, best: runToEnd(serveFromCenters(instance)), bound: runToEnd(nearestBound(instance)) };
  const best = runToEnd(serve(instance, startingPoints(instance, start.points)));
  // The caller's core is in the caller's order, and `toCover` puts it back.
  return { instance, best, bound: { value: start.lowerBound, targets: [], hosts: [] } };
}

export function toCover(
  state: State,
  start: BoundedPlacement | undefined,
  tolerance: number | undefined,
): Cover {
  const { instance, best, bound, warning } = state;
  const { space, targets, hosts, precision } = instance;
  const lowerBound = Math.min(bound.value, best.value);
  const core = { targets: inputPositions(targets, bound.targets), hosts: inputPositions(hosts, bound.hosts) };
  return {
    value: best.value,
    points: space.placer.toInput(hosts, best.points),
    lowerBound,
    exact: boundsMeet(lowerBound, best.value, precision, tolerance ?? space.placer.tolerance),
    core: start && core.targets.length === 0 ? start.core : core,
    ...(warning && { warning }),
  };
}

function isBoundedPlacement(value: unknown): boolean {
  const { points, lowerBound, core } = (value ?? {}) as Partial<BoundedPlacement>;
  return (
    Boolean(points) &&
    Number.isFinite(lowerBound) &&
    Array.isArray(core?.targets) &&
    Array.isArray(core?.hosts)
  );
}

/** The given points, moved into their hosts if they miss them by no more than rounding. */
function startingPoints({ space: { metric, placer }, hosts }: Instance, given: PointSet): Discs {
  const set = "start.points";
  const checked = toDiscSet(given, { name: set });
  if (checked.x.length !== hosts.size) {
    const message = `${set} has ${checked.x.length} points, expected one for each of ${hosts.size} hosts`;
    throw new DiscGeomError("LENGTH_MISMATCH", message, { set, value: checked.x.length });
  }
  const wanted = placer.fromInput(hosts, checked);
  const points = placer.createPoints(hosts.size);
  for (let j = 0; j < hosts.size; j++) {
    placer.placeNear(points, hosts.discs, j, wanted, j);
    if (metric.isWithin(points, j, wanted, j, 1e-9 * placer.magnitude(hosts.discs, j))) continue;
    const index = hosts.source(j);
    const message = `${set}[${index}] is (${checked.x[index]}, ${checked.y[index]}), which is outside hosts[${index}]`;
    throw new DiscGeomError("PRECONDITION", message, { set, index });
  }
  return points;
}
