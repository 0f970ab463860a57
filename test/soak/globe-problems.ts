// Small synthetic problems on a globe, from the size of a street to the whole of it. Discs are [longitude, latitude, r].
import { antipode, globes } from "../support/globe";
import { dice } from "./dice";

/** The unit of a local layout, in equatorial radii: from 6 cm to 1,300 km on the Earth. */
const UNITS = [1e-8, 2e-6, 2e-6, 2e-4, 2e-3, 4e-3, 0.03, 0.2];

/** Ways to draw a center near an origin, as east and north in units. */
const localLayouts = [
  ({ upTo }) => [upTo(4) - 2, upTo(4) - 2],
  ({ upTo }) => [0, upTo(8) - 4],
  ({ upTo }) => [upTo(8) - 4, 0],
  ({ upTo }) => {
    const angle = (upTo(11) * Math.PI) / 6;
    return [3 * Math.cos(angle), 3 * Math.sin(angle)];
  },
  ({ random }) => [8 * random() - 4, 8 * random() - 4],
  ({ random }) => [8 * random() - 4, 8 * random() - 4],
];

const anywhere = ({ random }) => [360 * random() - 180, (Math.asin(2 * random() - 1) * 180) / Math.PI];

/** Ways to draw a center anywhere. */
const worldLayouts = [
  anywhere,
  anywhere,
  ({ upTo }) => [90 * upTo(4) - 180, 90 * upTo(2) - 90],
  ({ upTo }) => [30 * upTo(12), 30 * upTo(6) - 90],
  ({ upTo }) => [30 * upTo(12) - 180, 0],
];

/** Ways to draw a radius, given the unit, and the distance to the center and the radius of an earlier disc. */
const radii = [
  () => 0,
  (_, unit) => unit,
  ({ upTo }, unit) => unit * upTo(3),
  ({ random }, unit) => 4 * unit * random(),
  ({ random }, unit) => unit * random() ** 3,
  ({ oneOf }, _, apart, r) => oneOf(Math.abs(apart - r), apart + r, apart / 2),
  ({ oneOf }, unit) => unit * oneOf(0, 0, 1, 2, 1e-13, 1e3, 3e33),
];

function drawLayout(die, { a, travel }) {
  const { oneOf, upTo } = die;
  if (upTo(3) === 0) {
    const layout = oneOf(...worldLayouts);
    return { unit: a * oneOf(1e-4, 0.02, 0.2, 0.6), center: () => layout(die) };
  }
  const unit = a * oneOf(...UNITS);
  const origin = oneOf(anywhere(die), anywhere(die), [0, 0], [180, -17], [0, 90], [77, -89.9999]);
  const origins = oneOf([origin], [origin], [origin], [origin, anywhere(die)], [origin, antipode(origin)]);
  const layout = oneOf(...localLayouts);
  const center = () => {
    const [east, north] = layout(die);
    return travel(
      oneOf(...origins),
      (Math.atan2(east, north) * 180) / Math.PI,
      unit * Math.hypot(east, north),
    );
  };
  return { unit, center };
}

export function globeProblem(space, random) {
  const die = dice(random);
  const { upTo, oneOf } = die;
  const { unit, center } = drawLayout(die, globes[space]);
  const west = oneOf(-180, -180, 0);
  function drawDiscs(count, earlier) {
    const radius = oneOf(...radii);
    const discs = [];
    while (discs.length < count) {
      const [x, y] = center();
      const other = oneOf(...earlier, ...discs) ?? [x, y, unit];
      const r = radius(die, unit, globes[space].distance([x, y], other), other[2]);
      discs.push(upTo(12) === 0 ? other : [x < west ? x + 360 : x, y, r]);
    }
    return discs;
  }
  const p = drawDiscs(1 + Math.max(upTo(4), upTo(4)), []);
  const q = drawDiscs(1 + upTo(2), p);
  const [first, second] = oneOf([p, q], [p, q], [p, q], [q, p]);
  const options = {
    space,
    undirected: oneOf(false, false, true),
    seed: upTo(99),
    timeLimitMs: oneOf(0, 500, 500, 500, 500),
    ...oneOf({}, {}, {}, {}, { tolerance: 0 }, { tolerance: 0.05 }),
  };
  return { p: first, q: second, k: 1 + upTo(2), options };
}
