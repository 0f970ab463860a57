import type { Geometry, Space } from "../seam/space";
import { planeCells } from "./cells";
import { planeKCenter } from "./k-center";
import { planeMetric } from "./metric";
import { planePeaks } from "./peak/peaks";
import { planeContains, planePlacer } from "./placer";
import { planeOrthant, planeSpotFinder } from "./spot-finder";
import { planeStar } from "./star";

/** The Euclidean plane. Its tiling is `planeTiling`. */
export const plane: Omit<Space, "tiling"> = {
  metric: planeMetric,
  placer: planePlacer,
  peaks: planePeaks,
  contains: planeContains,
  star: planeStar,
  kCenter: planeKCenter,
  cells: planeCells,
  orthant: planeOrthant,
  spotFinder: planeSpotFinder,
};

// Parts of it, for functions that should not bring all of it into a bundle.

export const planeGeometry: Geometry = { metric: planeMetric, placer: planePlacer };

export const planeWithPeaks: Geometry & Pick<Space, "peaks"> = {
  metric: planeMetric,
  placer: planePlacer,
  peaks: planePeaks,
};

export const planeWithStar: Geometry & Pick<Space, "star"> = {
  metric: planeMetric,
  placer: planePlacer,
  star: planeStar,
};

export const planeWithoutPeaks: Omit<Space, "peaks" | "contains" | "tiling"> = {
  metric: planeMetric,
  placer: planePlacer,
  star: planeStar,
  kCenter: planeKCenter,
  cells: planeCells,
  orthant: planeOrthant,
  spotFinder: planeSpotFinder,
};
