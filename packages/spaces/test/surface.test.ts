// The globe's error constants and the bounds of its charts, held against GeographicLib.
import { seededRandom, toDiscSet } from "@discgeom/geom-primitives";
import { describe, expect, test } from "vitest";
import { antipode, globes } from "../../../test/support/globe";
import { Chart } from "../src/globe/chart";
import { GlobeMetric } from "../src/globe/metric";
import { Patches } from "../src/globe/patches";
import { sphereSurface, wgs84Surface } from "../src/globe/spaces";
import { chordOf } from "../src/globe/surface";
import { runToEnd } from "../src/seam/steps";

describe.each([
  ["wgs84", wgs84Surface()],
  ["sphere", sphereSurface()],
])("%s", (name, surface) => {
  const { distance, travel, sample, diameter } = globes[name];
  const metric = new GlobeMetric(surface);
  const at = (point) => runToEnd(metric.readSet(toDiscSet([point]), "P")).discs;
  const trueChord = (a, b) => Math.hypot(a.x[0] - b.x[0], a.y[0] - b.y[0], surface.ratio * (a.z[0] - b.z[0]));

  /** The greatest result over pairs from a millionth of the globe apart, up to nearly antipodal. */
  function worst(count, excess) {
    const random = seededRandom(1);
    const length = () => diameter * 10 ** (-(random() < 0.2 ? 6 : 3) * random());
    return Math.max(
      ...Array.from({ length: count }, (_, k) => {
        const from = [360 * random() - 180, k % 25 === 0 ? 90 : 180 * random() - 90];
        const to = travel(k % 4 === 0 ? antipode(from) : from, 360 * random(), length());
        return excess(from, to, random, length);
      }),
    );
  }

  test("a distance is within the stated error, and its chord bounds it", () => {
    const off = (from, to) => Math.abs(surface.distance(at(from), 0, at(to), 0) - distance(from, to));
    expect(worst(2000, off)).toBeLessThan(surface.error / 2);
    const over = (from, to) => surface.leastStretch * trueChord(at(from), at(to)) - distance(from, to);
    expect(worst(1000, over)).toBeLessThan(surface.error);
  });

  test.each([1, 1.5, Infinity])("a limit of %d times a distance allows its chord", (times) => {
    const over = (from, to) => {
      const [a, b] = [at(from), at(to)];
      return trueChord(a, b) - surface.chordAtMost(times * surface.distance(a, 0, b, 0) || 0);
    };
    expect(worst(2000, over)).toBeLessThanOrEqual(0);
  });

  test("no shortcut misjudges a limit that is one error away", () => {
    const misjudged = (from, to) => {
      const fits = (margin) => surface.isWithin(at(from), 0, at(to), 0, distance(from, to) + margin);
      return fits(surface.error) && !fits(-surface.error) ? 0 : 1;
    };
    expect(worst(2000, misjudged)).toBe(0);
  });

  test("the bound for a box holds for a center in it", () => {
    const excess = (from, to, random, length) => {
      const other = travel(to, 360 * random(), length() / 1000);
      const [a, b, c] = [from, to, other].map(at);
      const chord = Math.min(chordOf(a, 0, b, 0), chordOf(a, 0, c, 0));
      if (chord <= surface.longChord) return 0;
      return surface.atLeast(a, 0, b, 0, chord, chordOf(b, 0, c, 0)) - distance(from, other);
    };
    expect(worst(2000, excess)).toBeLessThan(surface.error);
  });

  test("a circle's image holds the spots on its rim, and a chart shrinks no distance beyond its skew", () => {
    const chart = new Chart(surface);
    const excess = (origin, center, random, length) => {
      const [reach, turn] = [length() / 2, 360 * random()];
      const spot = travel(origin, turn, reach);
      const radius = distance(spot, center);
      chart.moveTo(at(origin), 0);
      const apart = chart.project(at(center), 0);
      const angle = (turn * Math.PI) / 180;
      // A pole has its own convention for north.
      if (origin[1] === 90) return 0;
      const flat = Math.hypot(chart.x - reach * Math.sin(angle), chart.y - reach * Math.cos(angle));
      const shrunk = radius - flat - chart.skew(apart, reach) - surface.error;
      return Math.max(flat - chart.outerRadius(radius, apart, reach), shrunk);
    };
    expect(worst(3000, excess)).toBeLessThanOrEqual(0);
  });

  test("each level of patches covers the disc", () => {
    const patches = new Patches(surface);
    const uncovered = (center, rim, random) => {
      const radius = distance(center, rim);
      const spot = at(sample([...center, radius], random));
      const holds = (patch) => {
        const reach = patches.enter(patch);
        return surface.distance(patches.chart.origin, 0, spot, 0) <= reach;
      };
      let level = patches.begin(at(center), 0, radius).filter(holds);
      for (let depth = 0; depth < 8; depth++)
        level = level.flatMap((patch) => patches.split(patch)).filter(holds);
      return level.length === 0 ? 1 : 0;
    };
    expect(worst(200, uncovered)).toBe(0);
  });
});
