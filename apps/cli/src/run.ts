import { basename } from "node:path";
import {
  type Answer,
  findAnswer,
  findVerdict,
  footnotes,
  type Pair,
  pointRanges,
  type Side,
  type Solution,
  toReport,
} from "@discgeom/compare/internal";
import type { Request } from "./arguments";
import { exitCodes, UsageError } from "./failure";
import { readInputs } from "./inputs";
import { jsonReport } from "./json-report";
import type { OutputFile } from "./output-file";
import { perPointWriter } from "./per-point-report";
import { StatusLine } from "./status-line";
import { printLines, printPieces } from "./terminal";
import { rowName, textReport } from "./text-report";
import { watchSearch } from "./watch-search";

type Output = OutputFile & { write(pieces: Iterable<string>): Promise<void> };

/** Checks where files are to go before any work is done. */
async function planOutputs(request: Request): Promise<{ svg?: Output; perPoint?: Output }> {
  if (request.svg === undefined && request.perPoint === undefined) return {};
  const { planOutput, writeOutput } = await import("./output-file");
  const plan = (flag: string, name?: string): Output | undefined => {
    if (name === undefined) return undefined;
    const file = planOutput(flag, name, Object.values(request.paths));
    if (request.json && !file.path) throw new UsageError(`${flag} and --json cannot share standard output`);
    return { ...file, write: (pieces) => writeOutput(file, pieces) };
  };
  const [svg, perPoint] = [plan("--svg", request.svg), plan("--per-point", request.perPoint)];
  if (svg && perPoint && svg.path === perPoint.path)
    throw new UsageError("--svg and --per-point name the same file");
  return { svg, perPoint };
}

function warn(warnings: readonly string[]): void {
  printLines(
    process.stderr,
    warnings.map((warning) => `warning: ${warning}`),
  );
}

/** The range is left out where only a verdict is printed, which is often much quicker. */
function search(pair: Pair, { options, json, svg }: Request, status: StatusLine): Promise<Answer> {
  return watchSearch(pair.frame, options, status, (watching) =>
    options.within === undefined || json || svg !== undefined
      ? findAnswer(pair, { ...options, ...watching })
      : findVerdict(pair, options.within, { ...options, ...watching }),
  );
}

async function draw(pair: Pair, solution: Solution, { percentile }: Request["options"]): Promise<string> {
  const { plotSolution } = await import("@discgeom/plot");
  const { files, frame } = pair;
  const labels = { p: basename(files.p.name), q: basename(files.q.name) };
  const pointName = (side: Side, index: number): string => rowName(pair, side, index);
  const { p, q, space, unit } = frame;
  const earthCentered = files.p.geodetic !== undefined;
  const notes = footnotes(pair);
  return plotSolution(p, q, solution, { space, unit, earthCentered, percentile, labels, notes, pointName });
}

/** Does what the command line asks, and returns the exit code. */
export async function run(request: Request): Promise<number> {
  const { options } = request;
  const { svg, perPoint } = await planOutputs(request);
  const status = new StatusLine();
  const pair = await readInputs(request, status);
  const formatRows = perPointWriter(request.perPoint ?? "", pair);
  warn(pair.warnings);
  const answer = await search(pair, request, status);
  const { solution, within, interrupted } = answer;
  warn(answer.warnings.slice(pair.warnings.length));

  // The answer comes first, so that a file that cannot be written does not lose it.
  const outputTaken = [svg, perPoint].some((output) => output && !output.path);
  if (request.json && solution)
    await printPieces(jsonReport(toReport(pair, { ...answer, solution }, options)));
  else printLines(outputTaken ? process.stderr : process.stdout, textReport(answer, options, pair));

  const write = (output: Output, pieces: Iterable<string>): Promise<void> =>
    // Standard output or a device may be the terminal that the status is on.
    output.path && (output.existing?.isFile() ?? true)
      ? status.during(`writing ${output.name}`, () => output.write(pieces))
      : output.write(pieces);
  if (svg && solution)
    await write(svg, [await status.during("drawing", () => draw(pair, solution, options))]);
  if (perPoint) {
    const ranges = await status.during("finding each row's range", () => pointRanges(pair, options));
    await write(perPoint, formatRows(ranges));
  }
  if (interrupted) return exitCodes.interrupted;
  return within && within.verdict !== "always" ? exitCodes.notWithin : exitCodes.success;
}
