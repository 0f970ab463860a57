import { planeMetric } from "./plane/metric";

/** The distance between two positions, just as the searches measure it. */
export function distance(a: readonly number[], b: readonly number[]): number {
  const [first, second] = planeMetric.read([a], [b], ["a", "b"]);
  return planeMetric.distance(first.discs, 0, second.discs, 0);
}
