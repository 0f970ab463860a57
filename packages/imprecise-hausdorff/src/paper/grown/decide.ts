import { groupPoints } from "@discgeom/disc-arrangement";
import {
  type DiscIndex,
  type DiscPool,
  discAt,
  nearestInDisc,
  type PointSet,
  selectDiscs,
  toDiscSet,
} from "@discgeom/geom-primitives";
import { planePoints, runToEnd } from "@discgeom/spaces/internal";
import { HostGraph } from "../../matching/host-graph";
import { type HostMatching, matchToHosts, THOROUGH } from "../../matching/match-to-hosts";
import type { Verdict } from "../../minimum/separated-set";
import type { PlanePair } from "../method";
import { type Covering, greedyCovering } from "./coverings";

/** The points of one cell that no earlier circle covers, and the grown discs that contain them. */
interface Cell {
  points: Int32Array;
  discs: Int32Array;
}

/**
 * The decision algorithm of Appendix D. If the covering keeps its promise, a refuted guess is below the minimum.
 * The points of an accepted one achieve 4 · guess with the greedy covering, but with another of factor c they can
 * reach (c + 3) · guess. The guess must be above the nearest bound.
 */
export function coverAndMatch(pair: PlanePair, guess: number, covering: Covering): Verdict {
  const { precision } = pair;
  const [p, q] = [pair.targets.tree, pair.hosts.tree];
  // Rounding outward keeps a refutation safe.
  const d = guess + precision.gap;
  const uncovered = new Uncovered(p);
  const circles: { x: number; y: number; cell: Cell }[] = [];
  for (const cell of uncovered.cells(q, d)) {
    const limit = cell.discs.length;
    const found = covering.centers(selectDiscs(p.sorted, cell.points), d, limit);
    const centers = found && toDiscSet(found, { name: "centers" });
    if (!centers || centers.x.length > limit)
      return { bound: { value: guess, targets: cell.points, hosts: cell.discs } };
    for (let k = 0; k < centers.x.length; k++) circles.push({ x: centers.x[k], y: centers.y[k], cell });
    // Later cells must leave out each point that could share a circle of radius d with one counted here. The
    // paper leaves out all within (c + 2)d of the centers, forgetting that these have yet to move by d.
    if (covering === greedyCovering) uncovered.removeAround(centers, 3 * d);
    else uncovered.removeAround(selectDiscs(p.sorted, cell.points), 2 * d);
  }

  // A circle may go to any disc of its cell, and any point of the cell tells which those are.
  const delegates = Int32Array.from(circles, ({ cell }) => cell.points[0]);
  const outcome = runToEnd(
    matchToHosts(new HostGraph(pair, delegates, d + precision.gap), THOROUGH),
  ) as HostMatching;
  if ("violator" in outcome) {
    const short = new Set(Array.from(outcome.violator.targets));
    const cells = new Set(circles.map(({ cell }) => cell).filter(({ points }) => short.has(points[0])));
    const core = [...cells].flatMap(({ points }) => Array.from(points));
    return { bound: { value: guess, targets: core, hosts: outcome.violator.hosts } };
  }
  const points = { x: q.sorted.x.slice(), y: q.sorted.y.slice() };
  circles.forEach(({ x, y }, k) => {
    const host = outcome.hostOf[k];
    ({ x: points.x[host], y: points.y[host] } = nearestInDisc(discAt(q.sorted, host), x, y));
  });
  return { points: planePoints(points) };
}

/** The points that no circle covers yet. */
class Uncovered {
  private readonly p: DiscIndex;
  private readonly pool: DiscPool;
  private readonly covered: Uint8Array;
  private readonly taken: Int32Array;

  constructor(p: DiscIndex) {
    this.p = p;
    this.pool = p.pool();
    this.covered = new Uint8Array(p.size);
    this.taken = new Int32Array(p.size);
  }

  removeAround({ x, y }: PointSet, radius: number): void {
    const { pool, covered, taken } = this;
    for (let i = 0; i < x.length; i++) {
      for (let k = pool.takeWithin(x[i], y[i], radius, taken) - 1; k >= 0; k--) covered[taken[k]] = 1;
    }
  }

  /**
   * The cells of the arrangement of the discs grown by d, each with the points still uncovered at its turn.
   * When d is large every point lies in every disc, but a few circles cover them all. So points are located a
   * batch at a time; a cell that is taken in parts does the proof no harm.
   */
  *cells(q: DiscIndex, d: number): Generator<Cell> {
    const { p, covered } = this;
    const { x, y } = p.sorted;
    const grown = { ...q.sorted, r: q.sorted.r.map((radius) => radius + d) };
    const around = new Int32Array(q.size);
    const budget = 4 * (p.size + q.size) + 2 ** 17;
    for (let next = 0; next < p.size; ) {
      const batch: number[] = [];
      for (let pairs = 0; next < p.size && pairs < budget; next++) {
        if (covered[next]) continue;
        batch.push(next);
        pairs += q.within(x[next], y[next], -1, d, around);
      }
      for (const { points, discs } of groupPoints(selectDiscs(p.sorted, batch), grown)) {
        let count = 0;
        for (const k of points) if (!covered[batch[k]]) points[count++] = batch[k];
        if (count > 0) yield { points: count < points.length ? points.slice(0, count) : points, discs };
      }
    }
  }
}
