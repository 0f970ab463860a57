import { DiscGeomError, type InputErrorDetails, type PointFile } from "@discgeom/point-io";
import { chooseFrame, type Frame } from "./frame";
import { type Side, sides } from "./sides";
import type { CompareOptions } from "./types";
import type { Vocabulary } from "./vocabulary";

/** Two files that are ready to be solved. */
export interface Pair {
  files: Record<Side, PointFile>;
  frame: Frame;
  /** Those of each file, and those of the two together. */
  warnings: string[];
  vocabulary: Vocabulary;
}

/** A bare number is in each file's own unit, so one option would give the files different radii. */
function checkSharedLengths({ p, q }: Pair["files"], options: CompareOptions, vocabulary: Vocabulary): void {
  if (!p.unit || !q.unit || p.unit.toLowerCase() === q.unit.toLowerCase()) return;
  for (const option of ["radius", "missingRadius"] as const) {
    const value = options[option];
    if (!(Number(value) > 0)) continue;
    const reason = `${p.name} is in ${p.unit} and ${q.name} in ${q.unit}`;
    const message = `${vocabulary.option(option)} needs a unit, such as ${value}${p.unit}, because ${reason}`;
    const details: InputErrorDetails = { option, value };
    throw new DiscGeomError("UNIT_MISMATCH", message, details);
  }
}

/** One sentence if the percentile looks like a fraction, and else none. */
export function percentileWarnings({ percentile = 100 }: CompareOptions, vocabulary: Vocabulary): string[] {
  const name = vocabulary.option("percentile");
  return percentile < 1 ? [`${name} is a percentage, so ${percentile} leaves out nearly all points`] : [];
}

/** Brings two files together. `options` are those that they were read with. */
export function pairFiles(
  files: Record<Side, PointFile>,
  options: CompareOptions,
  vocabulary: Vocabulary,
): Pair {
  const frame = chooseFrame(files, vocabulary);
  checkSharedLengths(files, options, vocabulary);
  const warnings = [...sides.flatMap((side) => files[side].warnings), ...frame.warnings];
  warnings.push(...percentileWarnings(options, vocabulary));
  return { files, frame, warnings: [...new Set(warnings)], vocabulary };
}

/** A point as its file numbers it, such as "line 7". */
export function rowOf({ rowKind, rows }: PointFile, index: number): string {
  return `${rowKind} ${rows[index]}`;
}

/** A picture travels without the text, so it repeats which rows were skipped and what the radii mean. */
export function footnotes({ files, frame }: Pair): string[] {
  const ofFile = (side: Side): string => {
    const { notes, warnings } = files[side];
    // Rows that a file marks as rejected are told of in a warning, which starts with the file's path.
    const rejected = warnings.flatMap((warning) => /: skipped (.*)$/.exec(warning)?.[1] ?? []);
    const sentences = [...notes, ...rejected.map((rows) => `Skipped ${rows}.`)];
    return sentences.length > 0 ? `${side.toUpperCase()}: ${sentences.join(" ")}` : "";
  };
  return [ofFile("p"), ofFile("q"), frame.notes.join(" ")].filter((note) => note !== "");
}
