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
/** An oracle with a `doubt` may miss the best placement by that much. What it does find is still real. */
const missOf = (truth, length) => slackOf(truth, length) + (truth.doubt ?? 0);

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
  claimAtMost(`the optimum against ${name}.value`, least, value, missOf(truth, least));
  const allowed = (options.tolerance ?? truth.tolerance) * value + slackOf(truth, value);
  if (exact) claimAtMost(`${name}.exact`, value, lowerBound, allowed);
  return exact || options.timeLimitMs === 0 ? "settled" : "open";
}

function claimUpperBound({ value, upperBound, exact }, options, truth) {
  claimAtMost("the optimum against max.upperBound", truth.max, upperBound, truth.error(truth.max));
  claimAtMost("max.value against its upperBound", value, upperBound, 0);
  claimAtMost("max.value", value, truth.max, missOf(truth, value));
  claimAtMost("the optimum against max.value", truth.max, value, missOf(truth, value));
  const allowed = Math.max(options.tolerance ?? truth.tolerance, 2e-12) * value + 3 * slackOf(truth, value);
  if (exact) claimAtMost("max.exact", upperBound, value, allowed);
  return exact ? "settled" : "open";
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
  const outcomes = [claimUpperBound(max, options, truth), claimBounds("min", min, truth.min, options, truth)];
  claimCore(min, problem, truth);
  return outcomes.includes("open") ? "open" : "settled";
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
    const { doubt = 0 } = truth;
    const holds = {
      always: mayFit(max),
      possibly: mayFit(min - doubt) && mayExceed(max + doubt),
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
    claimAtMost(`perPoint.max[${i}]`, ranges.max[i], max, 2e-11 * max + missOf(truth, max));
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
