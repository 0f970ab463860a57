import { statSync } from "node:fs";
import { bySide, type Pair, pairFiles, type Side, sides } from "@discgeom/compare/internal";
import { DiscGeomError, type PointFile } from "@discgeom/point-io";
import type { Request } from "./arguments";
import { EarlyExit, exitCodes } from "./failure";
import { flagNames } from "./flag-names";
import { describeInputErrors } from "./input-errors";
import { readFile } from "./read-file";
import type { StatusLine } from "./status-line";
import { printLines } from "./terminal";

type Outcome = PointFile | DiscGeomError;

/** A smaller file is read in about the time that a thread takes to start. */
const THREAD_BYTES: number = 8e6;
/** Files with these names are most often held whole in memory, and two at once would double its peak. */
const HELD_WHOLE: RegExp = /\.((geo)?json(\.gz)?|zip|xlsx|kmz)$/i;

/** The size of a regular file, and else 0. What is wrong with a path is reported when it is read. */
function sizeOf(path: string): number {
  try {
    const stats = path === "-" ? undefined : statSync(path);
    return stats?.isFile() ? stats.size : 0;
  } catch {
    return 0;
  }
}

/** Empty until there is input, since the program that feeds a pipe may be asking for a password. */
function readingText(name: string | undefined, bytes: number, size: number): string {
  if (size > 0) return `reading ${name}, ${Math.min(100, Math.floor((100 * bytes) / size))}%`;
  return bytes > 0 ? `reading ${name}, ${(bytes / 1e6).toFixed(1)} MB` : "";
}

async function readBoth({ paths, options }: Request, status: StatusLine): Promise<Record<Side, Outcome>> {
  const jobs = bySide((side) => ({ path: paths[side], side, options }));
  const sizes = bySide((side) => sizeOf(paths[side]));
  const watch = <T>(side: Side, bytes: () => number, work: () => Promise<T>): Promise<T> =>
    status.during(() => readingText(options[side]?.name, bytes(), sizes[side]), work);
  const readHere = (side: Side): Promise<Outcome> => {
    if (paths[side] === "-" && process.stdin.isTTY) {
      printLines(process.stderr, ["Reading points from the keyboard; end with Ctrl-D."]);
      return readFile(jobs[side], () => {});
    }
    let bytesRead = 0;
    const onRead = (bytes: number): void => {
      bytesRead = bytes;
      status.refresh();
    };
    return watch(
      side,
      () => bytesRead,
      () => readFile(jobs[side], onRead),
    );
  };

  const suitsThreads = sides.every((side) => sizes[side] >= THREAD_BYTES && !HELD_WHOLE.test(paths[side]));
  const thread = suitsThreads ? (await import("./second-thread")).readOnSecondThread(jobs.q) : undefined;
  try {
    const p = await readHere("p");
    const q =
      thread &&
      (await watch(
        "q",
        () => thread.bytesRead[0],
        () => thread.result,
      ));
    return { p, q: q ?? (await readHere("q")) };
  } finally {
    thread?.stop();
  }
}

export async function readInputs(request: Request, status: StatusLine): Promise<Pair> {
  const { p, q } = await readBoth(request, status);
  if (!(p instanceof DiscGeomError || q instanceof DiscGeomError))
    return pairFiles({ p, q }, request.options, flagNames);
  const errorOf = (result: unknown): DiscGeomError | undefined =>
    result instanceof DiscGeomError ? result : undefined;
  printLines(process.stderr, describeInputErrors({ p: errorOf(p), q: errorOf(q) }, request.options));
  throw new EarlyExit(exitCodes.badInput);
}
