// The minimum as a contest: a host's spot fails the targets that it does not serve, and a target is lost if all do.
import { ANYWHERE, type Discs, NEAR_SIDE, type Pair, type Space } from "@discgeom/spaces/internal";
import type { Task } from "../task";
import type { Contest, Entrant, Sought } from "../zones/contest";
import { fewestLost, type Goal } from "../zones/fewest-lost";
import { BY_ALL } from "../zones/loss";
import { countCopies } from "./copies";
import type { Question } from "./part-counter";
import { CONFIRM_WORK } from "./tuning";

type Problem = Pair<Pick<Space, "metric" | "placer" | "star" | "cells" | "tiling">>;

/** Moves `points` so as to serve the most targets, and returns how many are proven to stay unserved. */
export function* serveByZones(
  problem: Problem,
  { guess, effort }: Question,
  goal: Goal,
  points: Discs,
): Task<number> {
  const { space, targets, hosts, precision } = problem;
  const blur = precision.total / 16;
  const limit = guess + blur;
  const weights = yield* countCopies(targets, blur);
  const entrants = Array.from(hosts.discs.r, (_, host): Entrant => ({ host, sites: [] }));
  const near = new Int32Array(hosts.size);
  for (let site = 0; site < targets.size; site++) {
    if (weights[site] === 0) continue;
    const reach = targets.discs.r[site] + (limit + precision.gap);
    const count = hosts.within(targets.discs, site, NEAR_SIDE, reach, near);
    for (let k = 0; k < count; k++) entrants[near[k]].sites.push(site);
    if (site % 256 === 0) yield;
  }
  const seek = seeker(problem, limit);
  const contest: Contest = {
    space,
    hosts: hosts.discs,
    sites: targets.discs,
    weights,
    sense: 1,
    limit,
    loss: BY_ALL,
    seek,
  };
  return (yield* fewestLost(contest, entrants, points, goal, effort)).least;
}

/** A star proves nothing, so it picks a few targets that no spot seems to serve together, and the cells check those. */
function seeker({ space, targets, hosts, precision }: Problem, limit: number): Contest["seek"] {
  const { discs } = targets;
  const star = space.star(discs, hosts.discs);
  const cells = space.cells(discs, hosts.discs);
  const growth = limit + precision.gap;
  const levelOf = (site: number): number =>
    space.metric.distance(star.center, 0, discs, site) - discs.r[site];
  const isConflict = (basis: number[], host: number): boolean =>
    cells.confirm
      ? "conflict" in cells.confirm(basis, growth, host, { left: CONFIRM_WORK })
      : cells
          .list(basis, growth, cells.confines(basis, growth, host) ? host : ANYWHERE)
          .every(({ length }) => length < basis.length);
  return function* (host: number, sites: number[]): Task<Sought> {
    const basis = [sites[0]];
    while (star.solve(basis, basis.length, host) <= growth || !isConflict(basis, host)) {
      const levels = sites.map(levelOf);
      const worst = levels.reduce((most, level, k) => (level > levels[most] ? k : most), 0);
      if (levels[worst] <= limit || basis.includes(sites[worst]))
        return { spot: space.placer.centers(star.center) };
      basis.push(sites[worst]);
      yield;
    }
    return { level: limit };
  };
}
