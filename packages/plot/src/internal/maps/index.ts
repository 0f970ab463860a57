// The maps, for the demo to draw on its canvas. They are apart from the other internals so that they load on first need.
export { finestScale, fitMap, mapFor, regionOf, regionOfPair, worldRegion } from "../../map/fit";
export { Globe, type GlobeName, wrap } from "../../map/globe";
export { type GlobeMap, scaleNote } from "../../map/globe-map";
export { type Box, graticule } from "../../map/graticule";
export { type Land, type LandDetail, landDetail, loadLand } from "../../map/land";
