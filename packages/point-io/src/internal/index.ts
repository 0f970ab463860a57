// What the discgeom packages share with one another. It is outside the compatibility promise.

export { type Globe, globes, middle, project, unproject } from "../plane/projection";
export { joinErrors } from "../problems";
export { toGeodetic } from "../spaces/earth-centered";
export { type MatchedPoints, matchPoints } from "../spaces/match-points";
export { angleUnits } from "../units";
