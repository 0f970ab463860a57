import { exactKCenter } from "@discgeom/disc-cover";
import { seededRandom } from "@discgeom/geom-primitives";
import { perPoint, solve, within } from "@discgeom/solver";
import { families } from "./families";

/** A seed and the number of a case share the 53 bits of a double. */
export const SEEDS = 1_000_000;

/** The functions under test. */
export const product = { solve, within, perPoint, exactKCenter };

/**
 * Checks cases of the named families in turn, until `count` of each are done, time is up or one fails. A case
 * depends only on its family, the seed and its number. `open` counts the cases where a search proved too little.
 */
export async function soak(
  { names, seed, seconds = Infinity, first = 0, count = Infinity },
  subject = product,
) {
  const deadline = performance.now() + 1000 * seconds;
  const tally = { cases: 0, open: 0 };
  for (let index = first; index < first + count; index++) {
    for (const name of names) {
      const { generate, oracle, checks } = families[name];
      const problem = generate(seededRandom(seed * 2 ** 32 + index));
      try {
        const truth = oracle(problem);
        const outcomes = [];
        for (const check of checks) outcomes.push(await check(subject, problem, truth));
        tally.cases++;
        if (outcomes.includes("open")) tally.open++;
      } catch (error) {
        return { ...tally, failure: { name, index, problem, error } };
      }
    }
    if (performance.now() >= deadline) break;
  }
  return tally;
}
