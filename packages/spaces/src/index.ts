export { DiscGeomError } from "@discgeom/geom-primitives";
export { distance } from "./distance";
