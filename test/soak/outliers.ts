// Problems with outliers, for any space. The truth is brute force over every choice of outliers.
import { pick } from "../support/brute-force";
import {
  checkWithin,
  claim,
  claimAtMost,
  claimBounds,
  claimCore,
  claimMeasured,
  claimNear,
  claimPlaced,
  slackOf,
} from "./claims";

/** A family like the given one, in which points are left out. */
export const withOutliers = ({ generate, oracle, quickCount }) => ({
  quickCount,
  generate(random) {
    for (;;) {
      const { p, q, k, options } = generate(random);
      const size = options.undirected ? Math.min(p.length, q.length) : p.length;
      if (size < 2) continue;
      const percentile = 1 + Math.floor(80 * random());
      const outliers = 1 + Math.floor((size - 1) * random() ** 2);
      return { p, q, k, options: { ...options, ...(random() < 0.3 ? { percentile } : { outliers }) } };
    }
  },
  oracle: (problem) => trimmedOracle(problem, oracle(problem)),
  checks: [checkSolve, checkVerdicts, checkKCenter],
});

function subsets(items, size) {
  if (size === 0) return [[]];
  return items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));
}

const isPrecise = (discs) => discs.every((disc) => disc.at(-1) === 0);

/** `max` lets each target face every host at once. That is the maximum if a set is precise, and else a bound on it. */
function trimmedOracle({ p, q, options }, plain) {
  const countOf = ({ length }) => options.outliers ?? length - Math.ceil((options.percentile * length) / 100);
  const either = (directed, from, to) =>
    Math.max(directed(from, to, countOf(p)), options.undirected ? directed(to, from, countOf(q)) : 0);
  const best = (search, from, count) =>
    Math.min(...subsets(from, Math.max(1, from.length - count)).map(search)) * Number(from.length > count);
  const minimum = (from, to, count) => best((kept) => plain.minimum(kept, to), from, count);
  const relaxed = (from, to, count) => {
    const peaks = new Map(from.map((target) => [target, plain.maximum([target], to)]));
    const together = (some) =>
      Math.min(...some.map((target) => peaks.get(target)), ...to.map((host) => plain.maximum([host], some)));
    return Math.max(...subsets(from, count + 1).map(together));
  };
  const distances = (from, to) => from.map((a) => Math.min(...to.map((b) => plain.distance(a, b))));
  const ranked = (from, to, count) => distances(from, to).sort((a, b) => b - a)[count];
  return {
    ...plain,
    min: either(minimum, p, q),
    max: either(relaxed, p, q),
    countOf,
    distances,
    minimum: (from, to) => minimum(from, to, countOf(to === q ? p : q)),
    kCenter: (discs, k) => best((kept) => plain.kCenter(kept, k), discs, countOf(p)),
    measure: (from, to) => either(ranked, from, to),
  };
}

/** The points left out are as many as allowed, and all the others are within the value. */
function claimLeftOut(name, left, count, distances, value, truth) {
  const inOrder = (index, k) => index in distances && (k === 0 || index > left[k - 1]);
  claim(left.length === count && left.every(inOrder), `${name} is [${left}], not ${count} points`);
  const kept = [...distances.keys()].filter((index) => !left.includes(index));
  claimAtMost(
    `a point that is not in ${name}`,
    Math.max(...pick(distances, kept)),
    value,
    slackOf(truth, value),
  );
}

async function checkSolve({ solve }, problem, truth) {
  const { p, q, options } = problem;
  const solution = await solve(p, q, options);
  const { nominal, min, max } = solution;
  claimMeasured("nominal", nominal, p, q, truth);
  claimPlaced("min", min, problem, truth);
  claimPlaced("max", max, problem, truth);
  for (const name of ["nominal", "min", "max"]) {
    const { value, outliers, placement } = solution[name];
    const [from, to] = placement ? [truth.rows(placement.p), truth.rows(placement.q)] : [p, q];
    claimLeftOut(`${name}.outliers.p`, outliers.p, truth.countOf(p), truth.distances(from, to), value, truth);
    if (options.undirected)
      claimLeftOut(
        `${name}.outliers.q`,
        outliers.q,
        truth.countOf(q),
        truth.distances(to, from),
        value,
        truth,
      );
    else claim(outliers.q.length === 0, `${name}.outliers.q is [${outliers.q}]`);
  }
  claimAtMost("the optimum against max.upperBound", truth.max, max.upperBound, truth.error(truth.max));
  claimAtMost("max.value", max.value, truth.max, slackOf(truth, max.value) + (truth.doubt ?? 0));
  claimAtMost("max.value against its upperBound", max.value, max.upperBound, 0);
  const allowed =
    Math.max(options.tolerance ?? truth.tolerance, 2e-12) * max.value + 3 * slackOf(truth, max.value);
  if (max.exact) claimAtMost("max.exact", max.upperBound, max.value, allowed);
  claimCore(min, problem, truth);
  const isMaxOpen = !max.exact && options.timeLimitMs !== 0 && (isPrecise(p) || isPrecise(q));
  const outcome = claimBounds("min", min, truth.min, options, truth);
  return isMaxOpen ? "open" : outcome;
}

/** Between the two bounds on the maximum of imprecise sets, no time would decide. */
async function checkVerdicts(subject, problem, truth) {
  const outcome = await checkWithin(subject, problem, truth);
  return isPrecise(problem.p) || isPrecise(problem.q) ? outcome : "settled";
}

async function checkKCenter({ exactKCenter }, { p, k, options: { undirected: _, ...options } }, truth) {
  const { radius, centers, assignment, outliers, lowerBound, exact } = await exactKCenter(p, k, options);
  const placed = truth.rows(centers);
  claimAtMost("the number of centers", placed.length, k, 0);
  const distances = p.map((point, i) => truth.distance(point, placed[assignment[i]]));
  claimLeftOut("exactKCenter.outliers", outliers, truth.countOf(p), distances, radius, truth);
  const measured = distances.sort((a, b) => b - a)[outliers.length];
  claimNear("exactKCenter.radius", radius, measured, slackOf(truth, radius));
  return claimBounds(
    "exactKCenter",
    { lowerBound, value: radius, exact },
    truth.kCenter(p, k),
    options,
    truth,
  );
}
