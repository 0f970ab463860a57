import type { Verdict } from "@discgeom/compare/internal";
import { type Range, type RoundedRange, roundRange } from "@discgeom/plot/internal";

/** With this many digits, no number is rounded. */
const ALL_DIGITS: number = 17;

/**
 * The range with what a verdict adds to it. A verdict counts a distance within rounding of the limit as inside
 * it, and its own search may have got further than the one for the range.
 */
function narrowed({ min, nominal, max }: Range, verdict: Verdict, limit: number): Range {
  const atMost = (value: number): number => Math.min(value, limit);
  const reached = { ...min, lowerBound: atMost(min.lowerBound), value: atMost(min.value) };
  if (verdict === "possibly") return { min: reached, nominal, max };
  if (verdict === "always") {
    const bounded = { ...max, value: atMost(max.value), upperBound: atMost(max.upperBound ?? max.value) };
    return { min: reached, nominal: { value: atMost(nominal.value) }, max: bounded };
  }
  if (verdict === "undecided") return { min, nominal, max };
  return { min: { ...min, lowerBound: Math.max(min.lowerBound, limit) }, nominal, max };
}

/** A range rounded outward, with as many digits as keep its ends on the verdict's side of the limit. */
export function roundBesideVerdict(
  range: Range,
  verdict: Verdict,
  limit: number,
  digits: number,
  rounding: number = 0,
): RoundedRange {
  const known = narrowed(range, verdict, limit);
  const agrees = ({ low, best, high }: RoundedRange): boolean =>
    ({
      always: high <= limit,
      possibly: best <= limit,
      never: low > limit || known.min.lowerBound === limit,
      undecided: true,
    })[verdict];
  for (let shown = digits; ; shown++) {
    const rounded = roundRange(known, shown, shown < ALL_DIGITS ? rounding : 0);
    if (agrees(rounded) || shown >= ALL_DIGITS) return rounded;
  }
}
