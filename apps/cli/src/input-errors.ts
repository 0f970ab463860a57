import type { CompareOptions } from "@discgeom/compare";
import { type Side, sides } from "@discgeom/compare/internal";
import type { DiscGeomError, InputErrorDetails } from "@discgeom/point-io";
import { flagNames } from "./flag-names";

type Errors = Partial<Record<Side, DiscGeomError>>;
type Problem = InputErrorDetails & { message: string; remedies: string[] };

function problemsOf(error?: DiscGeomError): Problem[] {
  if (!error) return [];
  const details: InputErrorDetails = error.details;
  return details.problems ?? [{ ...details, message: error.message, remedies: [] }];
}

/** The flags to add. One that only one file needs is spelled for that file, unless it cannot harm the other. */
function flagsToAdd(errors: Errors): string[] {
  const [p, q] = sides.map((side) => problemsOf(errors[side]).flatMap(({ remedies }) => remedies));
  const spell = (flag: string, side: Side, others: string[]): string =>
    others.includes(flag) ? flag : flag.replace(/^--(?![pq]-|missing-)/, `--${side}-`);
  return [...new Set([...p.map((flag) => spell(flag, "p", q)), ...q.map((flag) => spell(flag, "q", p))])];
}

/** A line for each fault of the two files, then advice, and last the flags that would settle them. */
export function describeInputErrors(errors: Errors, options: CompareOptions): string[] {
  const problems = sides.flatMap((side) => problemsOf(errors[side]).map((problem) => ({ ...problem, side })));
  const hints = problems.flatMap(({ option, file, side }) => {
    if (!option || !file || option.startsWith("missing") || option in { ...options[side] }) return [];
    if (problems.some((other) => other.side !== side && other.option === option)) return [];
    return `hint: ${flagNames.option(option)} holds for both files, ${flagNames.option(option, side)} for this one alone`;
  });
  const flags = flagsToAdd(errors);
  return [
    ...new Set([...problems.map(({ message }) => `error: ${message}`), ...hints.slice(0, 1)]),
    ...(flags.length > 0 ? [`To go on, add ${flags.join(" ")}`] : []),
  ];
}
