// What the results claim, held against an oracle. Nothing here knows the geometry. A check throws on a false
// claim, and returns "open" if a search had time and still left its question open, which is allowed but rare.
import { pick } from "../support/brute-force";

export function claim(holds, message) {
  if (!holds) throw new Error(message);
}

export function claimAtMost(name, value, limit, slack) {
  claim(value <= limit + slack, `${name}: ${value} exceeds ${limit}`);
}

export function claimNear(name, value, expected, slack) {
  claim(Math.abs(value - expected) <= slack, `${name} is ${value}, not ${expected}`);
}

export const slackOf = (truth, length) => truth.error(length) + truth.rounding;

export function claimMeasured(name, { value, witness }, from, to, truth) {
  const slack = slackOf(truth, value);
  claimNear(`${name}.value`, value, truth.measure(from, to), slack);
  claimNear(`${name}.witness`, truth.distance(from[witness.p], to[witness.q]), value, slack);
}

export function claimPlaced(name, result, problem, truth) {
  const [from, to] = ["p", "q"].map((side) => {
    const points = truth.rows(result.placement[side]);
    const inside = (disc, i) => truth.contains(disc, points[i]);
    claim(
      points.length === problem[side].length && problem[side].every(inside),
      `${name}.placement.${side} is not one point in each disc`,
    );
    return points;
  });
  claimMeasured(name, result, from, to, truth);
}

export function claimBounds(name, { lowerBound, value, exact }, least, options, truth) {
  claimAtMost(`${name}.lowerBound`, lowerBound, least, truth.error(least));
  claimAtMost(`${name}.lowerBound against its value`, lowerBound, value, 0);
  claimAtMost(`the optimum against ${name}.value`, least, value, slackOf(truth, least));
  const allowed = (options.tolerance ?? truth.tolerance) * value + slackOf(truth, value);
  if (exact) claimAtMost(`${name}.exact`, value, lowerBound, allowed);
  return exact || options.timeLimitMs === 0 ? "settled" : "open";
}

export function claimCore({ core, lowerBound }, problem, truth) {
  for (const side of ["p", "q"]) {
    const inOrder = (index, k) => index in problem[side] && (k === 0 || index > core[side][k - 1]);
    claim(core[side].length > 0 && core[side].every(inOrder), `min.core.${side} is [${core[side]}]`);
  }
  const { p, q, options } = problem;
  const forward = truth.minimum(pick(p, core.p), q);
  const forced = options.undirected ? Math.max(forward, truth.minimum(pick(q, core.q), p)) : forward;
  claimAtMost("min.lowerBound against what min.core forces", lowerBound, forced, truth.error(forced));
}

export async function checkSolve({ solve }, problem, truth) {
  const { p, q, options } = problem;
  const { nominal, min, max } = await solve(p, q, options);
  claimMeasured("nominal", nominal, p, q, truth);
  claimPlaced("min", min, problem, truth);
  claimPlaced("max", max, problem, truth);
  claimNear("max.value", max.value, truth.max, slackOf(truth, truth.max));
  const outcome = claimBounds("min", min, truth.min, options, truth);
  claimCore(min, problem, truth);
  return outcome;
}

export async function checkWithin({ within }, { p, q, options }, truth) {
  const { min, max } = truth;
  const around = (end) => [-4, 0, 4].map((steps) => end + steps * slackOf(truth, end));
  let outcome = "settled";
  for (const d of new Set([0, min / 2, ...around(min), (min + max) / 2, ...around(max)])) {
    if (d < 0) continue;
    const verdict = await within(p, q, d, options);
    const limit = d * (1 + (options.tolerance ?? 0));
    const mayFit = (end) => end <= limit + slackOf(truth, end);
    const mayExceed = (end) => end > limit - truth.error(end);
    const holds = {
      always: mayFit(max),
      possibly: mayFit(min) && mayExceed(max),
      never: mayExceed(min),
      undecided: true,
    };
    claim(holds[verdict], `within ${d} is "${verdict}" for the range ${min} to ${max}`);
    if (verdict === "undecided" && options.timeLimitMs !== 0) outcome = "open";
  }
  return outcome;
}

export function checkPerPoint({ perPoint }, { p, q, options: { space } }, truth) {
  const ranges = perPoint(p, q, space && { space });
  p.forEach((disc, i) => {
    const [min, max] = [truth.minimum([disc], q), truth.maximum([disc], q)];
    claimNear(`perPoint.min[${i}]`, ranges.min[i], min, slackOf(truth, min));
    // This one is the top of an interval, so it may be a little high, but not low.
    claimAtMost(`the truth against perPoint.max[${i}]`, max, ranges.max[i], slackOf(truth, max));
    claimAtMost(`perPoint.max[${i}]`, ranges.max[i], max, 2e-11 * max + slackOf(truth, max));
  });
}

export async function checkKCenter(
  { exactKCenter },
  { p, k, options: { undirected: _, ...options } },
  truth,
) {
  const { radius, centers, assignment, lowerBound, exact } = await exactKCenter(p, k, options);
  const placed = truth.rows(centers);
  claimAtMost("the number of centers", placed.length, k, 0);
  const farthest = Math.max(...p.map((point, i) => truth.distance(point, placed[assignment[i]])));
  claimNear("exactKCenter.radius", radius, farthest, slackOf(truth, radius));
  return claimBounds(
    "exactKCenter",
    { lowerBound, value: radius, exact },
    truth.kCenter(p, k),
    options,
    truth,
  );
}
