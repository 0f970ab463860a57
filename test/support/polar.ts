// Discs in each space by their azimuth and distance from one origin, for rings and other round inputs.
import { globes } from "./globe";

/** The origin on a globe. */
export const HOME = [170, 40];

export const polar = (degrees, length) =>
  [Math.sin, Math.cos].map((f) => length * f((degrees * Math.PI) / 180));

const flat = (name, more) => ({
  name,
  at: (azimuth, length, r) => [...polar(azimuth, length), ...more(length), r],
  error: 1e-14,
});

function curved(name) {
  const { a, travel } = globes[name];
  const at = (azimuth, length, r) => [...travel(HOME, azimuth, a * length), a * r];
  return { name, at, error: 1e-14 * a };
}

/** `at` gives a disc, and `error` is the rounding of a distance near 1. On a globe, lengths are in radians. */
export const polarSpaces = [
  flat("plane", () => []),
  flat("3d", (length) => [length / 3]),
  curved("sphere"),
  curved("wgs84"),
];
