// Whether a few points decide the plain distance between the centers: leaving out 1% would at least halve it.
import { CENTER, type Pair } from "@discgeom/spaces/internal";
import type { Problem } from "../problem";

/** Points of a large set that are looked at first. */
const SAMPLE = 4096;
/** A share of the sample outside this range is four standard deviations from 1%, and settles the matter. */
const DOUBTFUL = { from: 0.0035, to: 0.018 };

export function isDominatedByStrays({ directions }: Problem, nominal: number): boolean {
  return nominal > 0 && directions.every((pair) => hasFewBeyond(pair, nominal / 2));
}

function hasFewBeyond(pair: Pair, limit: number): boolean {
  const { size } = pair.targets;
  const stride = Math.floor(size / SAMPLE);
  if (stride > 1) {
    if (exceeds(pair, limit, stride, (DOUBTFUL.to * size) / stride)) return false;
    if (!exceeds(pair, limit, stride, (DOUBTFUL.from * size) / stride)) return true;
  }
  return !exceeds(pair, limit, 1, Math.floor(size / 100));
}

/** Whether more than `most` of every `stride`-th target have no center within the limit. */
function exceeds({ space, targets, hosts }: Pair, limit: number, stride: number, most: number): boolean {
  const index = hosts.view();
  for (let i = 0, last = 0, count = 0; i < targets.size; i += stride) {
    if (space.metric.isWithin(targets.discs, i, index.discs, last, limit)) continue;
    const near = index.some(targets.discs, i, CENTER, limit);
    if (near >= 0) last = near;
    else if (++count > most) return true;
  }
  return false;
}
