// Points that serve a sample leave small holes among the other targets, and the worst hole decides the value. Listing
// cells again would take long and open new holes, so the exact search's local search closes them, on all targets.
import type { Discs } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import type { Bounds } from "../search/bounds";
import { type Crowding, LocalSearch, type Outcome } from "../search/local-search";
import { offerRecentered } from "../search/recenter";
import type { Task } from "../task";
import { charge } from "./pace";
import * as tuning from "./tuning";

const CROWDING: Crowding = { pointsPerTarget: Infinity, neighbors: tuning.REPAIR_NEIGHBORS };

/** Serves ever lower guesses from a copy of the points, which served a sample within `served`. Says why it ended. */
export function* repair(
  instance: Instance,
  start: Discs,
  served: number,
  bounds: Bounds,
  random: () => number,
): Task<Outcome> {
  const points = instance.space.placer.centers(start);
  const weights = new Float64Array(instance.targets.size);
  let outcome: Outcome = "served";
  while (outcome === "served" && !bounds.isSettled()) {
    const guess = Math.min(served * (1 + tuning.REPAIR_RISE), bounds.value * (1 - tuning.REPAIR_STEP));
    const before = bounds.value;
    const search = new LocalSearch(instance, points, weights.fill(1), guess, random);
    outcome = yield* charge(search.run(tuning.REPAIR_PATIENCE, CROWDING, 0), () => tuning.REPAIR_WORK);
    yield* offerRecentered(instance, points, bounds);
    // Rounding can undo a step at a value near 0.
    if (bounds.value === before) break;
  }
  return outcome;
}
