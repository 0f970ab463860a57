import type { Index } from "../seam/metric";
import type { Geometry } from "../seam/space";

/** Some discs of an index as an index of their own, and the number that each had. */
export interface Subset {
  index: Index;
  numbers: Int32Array;
}

export function subset({ metric }: Geometry, whole: Index, numbers: ArrayLike<number>): Subset {
  const index = metric.index(metric.select(whole.discs, numbers));
  return { index, numbers: new Int32Array(numbers.length).map((_, k) => numbers[index.source(k)]) };
}
