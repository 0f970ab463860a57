import { DiscGeomError, type DiscsOrIndex } from "@discgeom/geom-primitives";
import { checkOptions, optionRules } from "@discgeom/geom-primitives/internal";
import { toCover, toState } from "./cover-problem";
import { searchOptionRules } from "./options";
import { searchEach } from "./search-each";
import type { Cover, CoverOptions, CoverProblem, ThresholdOptions } from "./types";

/**
 * Places one point in each host disc so that the greatest distance from a target disc to its nearest point is
 * least. That is NP-hard, so this is an anytime search: local search lowers `value`, refuted cores raise
 * `lowerBound`, and it ends when they meet or time is up. It gives way to the event loop as it works.
 *
 * Rejects with a `DiscGeomError` for bad input, and with the signal's reason on an abort.
 */
export async function coverDiscs(
  targets: DiscsOrIndex,
  hosts: DiscsOrIndex,
  options: CoverOptions = {},
): Promise<Cover> {
  checkOptions(options, {
    ...searchOptionRules,
    threshold: optionRules.nonNegative,
    start: ["", () => true],
  });
  const { start, ...rest } = options;
  return (await coverEach([{ targets, hosts, start }], rest))[0];
}

/** {@link coverDiscs} for several problems of which only the greatest value matters. They share the time. */
export async function coverEach(
  problems: readonly CoverProblem[],
  options: ThresholdOptions = {},
): Promise<Cover[]> {
  checkOptions(options, { ...searchOptionRules, threshold: optionRules.nonNegative });
  if (!Array.isArray(problems) || problems.length === 0) {
    throw new DiscGeomError("INVALID_INPUT", "problems must be an array of at least one { targets, hosts }");
  }
  const started = performance.now();
  const states = await searchEach(problems.map(toState), options, started);
  return states.map((state, k) => toCover(state, problems[k].start, options.tolerance));
}
