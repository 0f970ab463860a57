// The spaces besides the plane, in an entry of their own so that planar programs need not load them. It is outside
// the compatibility promise.
import { ballSpace } from "../../balls/space";
import { createSphere, createWgs84 } from "../../globe/spaces";
import type { SpaceName } from "../../names";
import type { PlaneDiscs } from "../../plane/metric";
import { planePlacer } from "../../plane/placer";
import type { Space } from "../../seam/space";
import { BoxTiling } from "../../xyz/box-tiling";

/** The plane shares this code with three dimensions, so as a part of `plane` it would load with every planar search. */
export const planeTiling: Space["tiling"] = (discs: PlaneDiscs) => new BoxTiling(planePlacer, discs);

const factories: Record<Exclude<SpaceName, "plane">, () => Space> = {
  wgs84: createWgs84,
  sphere: createSphere,
  "3d": () => ballSpace,
};
const created: Partial<Record<SpaceName, Space>> = {};

export function nonplanarSpace(name: Exclude<SpaceName, "plane">): Space {
  created[name] ??= factories[name]();
  return created[name];
}
