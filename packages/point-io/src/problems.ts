import { DiscGeomError } from "@discgeom/geom-primitives";
import type { InputErrorDetails, InputProblem } from "./types";

/** One error with a line for each problem, which ends with all the options to add. */
export function listProblems(problems: InputProblem[]): DiscGeomError {
  const [{ code, message, remedies, ...details }] = problems;
  const lines = [...new Set(problems.map((problem) => problem.message))];
  const all = [...new Set(problems.flatMap((problem) => problem.remedies))];
  // Flags are joined so that they can be pasted.
  const list = all.join(all.every((remedy) => remedy.startsWith("-")) ? " " : ", ");
  if (all.length > 0) lines.push(`To go on, add ${list}`);
  const located: InputErrorDetails = { ...details, problems };
  return new DiscGeomError(code, lines.join("\n"), located);
}

/** Joins the errors of one or more files. Each problem keeps the `details.set` of its error. */
export function joinErrors(errors: readonly DiscGeomError[]): DiscGeomError {
  if (errors.length === 1) return errors[0];
  return listProblems(
    errors.flatMap(({ code, message, details }) => {
      const { problems = [{ ...details, code, message, remedies: [] }] }: InputErrorDetails = details;
      return problems.map((problem) => ({ ...problem, set: details.set }));
    }),
  );
}
