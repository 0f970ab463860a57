export { DiscGeomError } from "@discgeom/geom-primitives";
export { distance } from "./distance";
export type { SpaceName, SpaceOptions } from "./names";
export type { WarningOptions } from "./warnings";
