// Small synthetic problems in the plane, full of ties. Discs are [x, y, r].
import { dice } from "./dice";

const MOST_DISCS = 6;

/** The integer points at distance 5 from the origin. */
const CIRCLE = [3, 4, 5, 0, -3, -4, -5].flatMap((x) =>
  [1, -1].map((side) => [x, side * Math.sqrt(25 - x * x)]),
);

/** Ways to draw a center. */
const layouts = {
  lattice: ({ upTo }) => [upTo(6), upTo(6)],
  crowded: ({ upTo }) => [upTo(2), upTo(2)],
  collinear: ({ upTo }) => [upTo(10), 0],
  cocircular: ({ oneOf }) => oneOf([0, 0], ...CIRCLE),
  polygon: ({ upTo }) => {
    const angle = (upTo(11) * Math.PI) / 6;
    return [4 * Math.cos(angle), 4 * Math.sin(angle)];
  },
  nearLattice: ({ upTo, oneOf }) => [upTo(3) + oneOf(0, 1e-15, -1e-12, 1e-8), upTo(3)],
  scattered: ({ random }) => [8 * random(), 8 * random()],
};

/** Ways to draw a radius, given the distance to the center and the radius of an earlier disc. */
export const radii = {
  zero: () => 0,
  unit: () => 1,
  whole: ({ upTo }) => upTo(3),
  wide: ({ upTo }) => 2 + upTo(4),
  any: ({ random }) => 4 * random(),
  tangent: ({ oneOf }, apart, r) => oneOf(Math.abs(apart - r), apart + r, apart / 2),
  extreme: ({ oneOf }) => oneOf(0, 0, 1, 2, 1e-13, 1e3, 1e9, 3e33),
};

function drawDiscs(die, count, layout, earlier) {
  const radius = die.oneOf(...Object.values(radii));
  const discs = [];
  while (discs.length < count) {
    const other = die.oneOf(...earlier, ...discs) ?? [0, 0, 1];
    const [x, y] = layout(die);
    const fresh = [x, y, radius(die, Math.hypot(x - other[0], y - other[1]), other[2])];
    // Sometimes a duplicate, or a giant whose rim passes among the rest.
    const roll = die.upTo(39);
    discs.push(roll < 3 ? other : roll === 3 ? [x + 1000, y, 1000] : fresh);
  }
  return discs;
}

function drawSimilarity({ oneOf }) {
  const angle = oneOf(0, 0, 0, 0.7, Math.PI / 2);
  const scale = oneOf(1, 1, 1, 0.1, 37, 2 ** -30, 1e-9, 1e12);
  const shift = oneOf(0, 0, -3, 5e6);
  return ([x, y, r]) => [
    scale * (x * Math.cos(angle) - y * Math.sin(angle) + shift),
    scale * (x * Math.sin(angle) + y * Math.cos(angle) - shift),
    scale * r,
  ];
}

export function planeProblem(random) {
  const die = dice(random);
  const { upTo, oneOf } = die;
  const layout = oneOf(...Object.values(layouts));
  const p = drawDiscs(die, 1 + Math.max(upTo(MOST_DISCS - 1), upTo(MOST_DISCS - 1)), layout, []);
  const q = drawDiscs(die, 1 + upTo(3), oneOf(layout, layout, layouts.lattice), p);
  const [first, second] = oneOf([p, q], [p, q], [p, q], [q, p]);
  const move = drawSimilarity(die);
  const options = {
    undirected: oneOf(false, false, true),
    seed: upTo(99),
    timeLimitMs: oneOf(0, 5000, 5000, 5000, 5000),
    ...oneOf({}, {}, {}, {}, { tolerance: 0 }, { tolerance: 0.05 }),
  };
  return { p: first.map(move), q: second.map(move), k: 1 + upTo(2), options };
}
