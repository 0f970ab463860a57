import type { Method } from "@discgeom/solver";
import type { LayerChoice } from "../layers/overlay";

export const placements = ["min", "nominal", "max"] as const;
export type Placement = (typeof placements)[number];

/** The directions from which three dimensions are seen. */
export const axisViews = ["top", "front", "side"] as const;
export type AxisView = (typeof axisViews)[number];

/** What is shown of a scene. A link carries it. */
export interface View extends LayerChoice {
  placement: Placement;
  axisView: AxisView;
  method: Method;
  core: boolean;
  /** The distance at which the layers are drawn; `undefined` follows the minimum. */
  guess: number | undefined;
}

export const defaultView: View = {
  placement: "min",
  axisView: "top",
  method: "auto",
  core: true,
  diagram: false,
  grown: false,
  matching: false,
  guess: undefined,
};

export const viewKeys = Object.keys(defaultView) as (keyof View)[];

export function viewOf({ placement, axisView, method, core, diagram, grown, matching, guess }: View): View {
  return { placement, axisView, method, core, diagram, grown, matching, guess };
}
