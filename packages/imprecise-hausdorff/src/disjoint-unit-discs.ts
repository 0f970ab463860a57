import type { DiscsOrIndex } from "@discgeom/geom-primitives";
import { exactCovering } from "./paper/grown/coverings";
import { searchGuesses } from "./paper/grown/search";
import { type PlanePair, planePair, report } from "./paper/method";
import { requireDisjoint, requireEqualRadii, requirePrecise } from "./paper/preconditions";
import type { ProvenPlacement } from "./placement";
import type { Minimum } from "./types";

/**
 * A placement near the minimum from precise points p to disjoint discs q of any one radius r (Theorem 7 and
 * Section 4.5 of *The directed Hausdorff distance between imprecise point sets*). The discs may touch.
 *
 * `value` is at most 3 · `lowerBound`. It is the better of the centers, which are within that factor of any
 * minimum from r/2 up, and GROWNDISCS for guesses below r/2. There no cell lies in more than four discs, so
 * each is covered exactly. It tries about 15 guesses, each in O((m + n) log(m + n)) on typical data.
 *
 * @throws `DiscGeomError` with code `PRECONDITION` if a disc of p has a radius, or two discs of q overlap or
 * differ in radius.
 */
export function disjointUnitDiscs(p: DiscsOrIndex, q: DiscsOrIndex): Minimum {
  const pair = planePair(p, q);
  return report(pair, runDisjointUnitDiscs(pair));
}

export function runDisjointUnitDiscs(pair: PlanePair): ProvenPlacement {
  const method = "disjointUnitDiscs";
  const { targets, hosts, names } = pair;
  requirePrecise(targets.input, names[0], method);
  requireEqualRadii(hosts.input, names[1], method);
  requireDisjoint(hosts.input, names[1], method);
  // Section 4.5 takes a distance to the centers of at most 3r/2 to mean a minimum below r/2, which does not
  // follow. So r/2 is only a ceiling on the guesses, and the centers stay in the running.
  return searchGuesses(pair, exactCovering, hosts.maxRadius / 2, method);
}
