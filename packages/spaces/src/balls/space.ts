import type { Space } from "../seam/space";
import { BoxTiling } from "../xyz/box-tiling";
import type { Balls } from "./balls";
import { BallCells } from "./cells";
import { ballKCenter, ballMetric } from "./metric";
import { ballPeaks } from "./peak/peaks";
import { ballContains, ballPlacer } from "./placer";
import { BallSpotFinder, ballOrthant } from "./spot-finder";
import { BallStar } from "./star";

/** Euclidean space of three dimensions, in which discs are balls. */
export const ballSpace: Space = {
  metric: ballMetric,
  placer: ballPlacer,
  peaks: ballPeaks,
  kCenter: ballKCenter,
  contains: ballContains,
  star: (targets: Balls, hosts: Balls) => new BallStar(targets, hosts),
  cells: (targets: Balls, hosts: Balls) => new BallCells(targets, hosts),
  tiling: (balls: Balls) => new BoxTiling(ballPlacer, balls),
  orthant: ballOrthant,
  spotFinder: (targets: Balls, hosts: Balls, guess: number, slack: number) =>
    new BallSpotFinder(targets, hosts, guess, slack),
};
