import { hallViolator, maximumMatching } from "@discgeom/bipartite-matching";
import { groupPoints, type PointGroup } from "@discgeom/disc-arrangement";
import type { Point, PointSet } from "@discgeom/geom-primitives";
import { type Core, nearestBound, runToEnd } from "@discgeom/spaces/internal";
import type { PlanePair } from "../method";
import { FeasibleRegions, NO_POINTS } from "./feasible-regions";
import { splitBetween } from "./split";

/** A set D of the paper: the points of degree 2 that reach one pair of discs. */
interface Shared extends PointGroup {
  /** For each of the two discs, the spot from which it could serve the whole set. */
  alone: (Point | undefined)[];
  settled: boolean;
  /** The set that took one of the two discs, and so left this one no choice. */
  cause?: Shared;
}

/**
 * The predicate of Section 4.3: points in the discs within d of all of p, or a core for which there are none.
 * The discs must be disjoint, and d at most the threshold.
 *
 * At such a d a point reaches at most two discs, and no spot serves points of two different sets D.
 */
export function decideSmallDistance(pair: PlanePair, d: number): { points: PointSet } | { core: Core } {
  const [p, q] = [pair.targets.tree, pair.hosts.tree];
  const cells = groupPoints(p.sorted, { ...q.sorted, r: q.sorted.r.map((radius) => radius + d) });
  if (cells.some(({ discs }) => discs.length === 0)) {
    const { targets, hosts } = runToEnd(nearestBound(pair));
    return { core: { targets, hosts } };
  }
  const regions = new FeasibleRegions(p.sorted, q.sorted, d);
  const emptied = removeDegree1Discs(regions, cells);
  if (emptied) return { core: emptied };
  const sets = cells
    .filter(({ discs }) => discs.length > 1)
    .map(({ points, discs }): Shared => {
      const alone = [regions.stab(discs[0], points), regions.stab(discs[1], points)];
      return { points, discs: discs.slice(0, 2), alone, settled: false };
    });
  const core = removeDegree2Discs(regions, sets) ?? matchRest(regions, sets);
  return core ? { core } : { points: regions.points };
}

/** Makes each point that reaches one disc its child. */
function removeDegree1Discs(regions: FeasibleRegions, cells: PointGroup[]): Core | undefined {
  for (const { points, discs } of cells) {
    if (discs.length > 1) continue;
    regions.children[discs[0]] = points;
    const spot = regions.stab(discs[0], NO_POINTS);
    if (!spot) return { targets: regions.blame(discs[0]), hosts: discs };
    regions.place(discs[0], spot);
  }
  return undefined;
}

/**
 * Settles each set that needs a particular disc, or both of its discs. A region that serves one set is out of
 * reach for the others at that disc, whose points thus fall to degree 1 and are settled in turn.
 */
function removeDegree2Discs(regions: FeasibleRegions, sets: Shared[]): Core | undefined {
  const setsAt = new Map<number, Shared[]>();
  for (const set of sets) {
    for (const host of set.discs) if (!setsAt.get(host)?.push(set)) setsAt.set(host, [set]);
  }
  const owners = new Map<number, Shared>();
  const queue = sets.filter(({ alone }) => !alone[0] || !alone[1]);
  for (const set of queue) {
    if (set.settled) continue;
    set.settled = true;
    const spots = chooseSpots(regions, set, owners);
    if (!spots) return explain(regions, [set]);
    for (const [side, host] of set.discs.entries()) {
      const spot = spots[side];
      if (!spot) continue;
      const rival = owners.get(host);
      if (rival) return explain(regions, [set, rival]);
      owners.set(host, set);
      regions.place(host, spot);
      for (const other of setsAt.get(host) ?? []) queue.push(other);
    }
  }
  return undefined;
}

/** Where each of a set's two discs must serve it from, if at all. A set that could use either has lost one. */
function chooseSpots(
  regions: FeasibleRegions,
  set: Shared,
  owners: Map<number, Shared>,
): (Point | undefined)[] | undefined {
  const { alone, discs, points } = set;
  if (!alone[0] && !alone[1]) return splitBetween(regions, discs, points);
  if (!alone[0] || !alone[1]) return alone;
  const lost = owners.has(discs[0]) ? 0 : 1;
  set.cause = owners.get(discs[lost]);
  return alone.with(lost, undefined);
}

/** The sets, the sets that forced their choices, and the children of all their discs. */
function explain(regions: FeasibleRegions, failed: Shared[]): Core {
  const sets = new Set(failed);
  for (const { cause } of sets) if (cause) sets.add(cause);
  const hosts = [...new Set([...sets].flatMap(({ discs }) => Array.from(discs)))];
  const groups = [
    ...Array.from(sets, ({ points }) => points),
    ...hosts.map((host) => regions.children[host]),
  ];
  return { targets: groups.flatMap((points) => Array.from(points)), hosts: hosts };
}

/** BUILDGRAPH: each set that is left needs one of its two discs to itself, and either will do. */
function matchRest(regions: FeasibleRegions, sets: Shared[]): Core | undefined {
  const open = sets.filter(({ settled }) => !settled);
  const graph = open.map(({ discs }) => discs);
  const matching = maximumMatching(graph);
  const violator = hallViolator(graph, matching);
  if (violator) return { targets: violator.left.map((row) => open[row].points[0]), hosts: violator.right };
  open.forEach(({ discs, alone }, row) => {
    const host = matching.left[row];
    regions.place(host, alone[discs.indexOf(host)] as Point);
  });
  return undefined;
}
