// Small synthetic problems in three dimensions, full of ties. Balls are [x, y, z, r].
import { distance, rotate } from "../support/balls";
import { dice } from "./dice";
import { radii } from "./plane-problems";

/** The thirty integer points at distance 3 from the origin. */
const SPHERE = Array.from({ length: 343 }, (_, k) =>
  [1, 7, 49].map((digit) => (Math.floor(k / digit) % 7) - 3),
).filter(([x, y, z]) => x * x + y * y + z * z === 9);

/** Ways to draw a center. */
const layouts = {
  lattice: ({ upTo }) => [upTo(4), upTo(4), upTo(4)],
  crowded: ({ upTo }) => [upTo(1), upTo(1), upTo(2)],
  collinear: ({ upTo }) => [0, 0, upTo(10)],
  coplanar: ({ upTo }) => [upTo(4), 0, upTo(4)],
  cospherical: ({ oneOf }) => oneOf([0, 0, 0], ...SPHERE),
  cocircular: ({ upTo, oneOf }) =>
    oneOf([0, 0, upTo(2)], ...[0, 1, 2].map(() => rotate([0, 4, 0], [(upTo(11) * Math.PI) / 6]))),
  nearLattice: ({ upTo, oneOf }) => [upTo(2) + oneOf(0, 1e-15, -1e-12, 1e-8), upTo(2), upTo(2)],
  scattered: ({ random }) => [8 * random(), 8 * random(), 8 * random()],
};

function drawBalls(die, count, layout, earlier) {
  const radius = die.oneOf(...Object.values(radii));
  const balls = [];
  while (balls.length < count) {
    const other = die.oneOf(...earlier, ...balls) ?? [0, 0, 0, 1];
    const [x, y, z] = layout(die);
    const fresh = [x, y, z, radius(die, distance([x, y, z], other), other[3])];
    // Sometimes a duplicate, or a giant whose rim passes among the rest.
    const roll = die.upTo(39);
    balls.push(roll < 3 ? other : roll === 3 ? [x, y, z + 1000, 1000] : fresh);
  }
  return balls;
}

/** A few balls against a few. */
function drawMixed(die) {
  const { upTo, oneOf } = die;
  const layout = oneOf(...Object.values(layouts));
  const p = drawBalls(die, 1 + Math.max(upTo(4), upTo(4)), layout, []);
  const q = drawBalls(die, 1 + upTo(3), oneOf(layout, layout, layouts.lattice), p);
  return { sets: oneOf([p, q], [p, q], [p, q], [q, p]), undirected: oneOf(false, false, true) };
}

/** Many sites of one radius on one sphere, and balls at or near its center. */
function drawSphere(die) {
  const { upTo, oneOf } = die;
  const radius = oneOf(0, 1, 2);
  const sites = Array.from({ length: 8 + upTo(6) }, () => [...oneOf(...SPHERE), radius]);
  const ball = () => [oneOf(0, 0, 1e-9, 0.25), 0, oneOf(0, 0, 1), oneOf(0.5, 1, 3, 4)];
  return { sets: [Array.from({ length: 1 + upTo(1) }, ball), sites], undirected: false };
}

function drawSimilarity({ oneOf }) {
  const angles = oneOf([], [], [], [0.7], [0.3, 1.1, 2]);
  const scale = oneOf(1, 1, 1, 0.1, 37, 2 ** -30, 1e-9, 1e12);
  const shift = oneOf([0, 0, 0], [0, 0, 0], [-3, 3, 1], [0, 0, 6.4e6], [-2.4e6, -4.6e6, 3.7e6]);
  return (ball) => rotate(ball, angles).map((value, k) => scale * (value + (shift[k] ?? 0)));
}

export function ballsProblem(random) {
  const die = dice(random);
  const { upTo, oneOf } = die;
  const { sets, undirected } = (upTo(9) === 0 ? drawSphere : drawMixed)(die);
  const move = drawSimilarity(die);
  const options = {
    space: "3d",
    undirected,
    seed: upTo(99),
    timeLimitMs: oneOf(0, 5000, 5000, 5000, 5000),
    ...oneOf({}, {}, {}, {}, { tolerance: 0 }, { tolerance: 0.05 }),
  };
  return { p: sets[0].map(move), q: sets[1].map(move), k: 1 + upTo(2), options };
}
