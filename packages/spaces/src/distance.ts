import { checkOptions } from "@discgeom/geom-primitives/internal";
import { nonplanarSpace } from "./internal/nonplanar";
import { type SpaceOptions, spaceRule } from "./names";
import { planeMetric } from "./plane/metric";
import { runToEnd } from "./seam/steps";

/**
 * The distance between two positions, just as the searches measure it.
 *
 * @throws `DiscGeomError` for a position that the space does not have.
 */
export function distance(a: readonly number[], b: readonly number[], options: SpaceOptions = {}): number {
  checkOptions(options, { space: spaceRule });
  const { space = "plane" } = options;
  const metric = space === "plane" ? planeMetric : nonplanarSpace(space).metric;
  const [first, second] = runToEnd(metric.read([a], [b], ["a", "b"]));
  return metric.distance(first.discs, 0, second.discs, 0);
}
