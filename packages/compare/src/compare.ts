import { DiscGeomError, type Source } from "@discgeom/point-io";
import { joinErrors } from "@discgeom/point-io/internal";
import { findAnswer } from "./answer";
import { expand } from "./long-list";
import { checkCompareOptions } from "./options";
import { type Pair, pairFiles } from "./pair";
import { readSide } from "./read-side";
import { toReport } from "./report";
import { bySide, type Side } from "./sides";
import type { CompareOptions, Report } from "./types";
import { optionNames } from "./vocabulary";

/**
 * One error lists the faults of both. They are started at once, since a stream of Node that fails while nothing reads
 * it ends the process.
 */
async function readBoth(sources: Record<Side, Source>, options: CompareOptions): Promise<Pair["files"]> {
  const { p, q } = bySide((side) => readSide(sources[side], side, options, optionNames));
  const later = q.catch((error: unknown) => error);
  try {
    return { p: await p, q: await q };
  } catch (error) {
    if (!(error instanceof DiscGeomError)) throw error;
    const other = await later;
    throw other !== error && other instanceof DiscGeomError ? joinErrors([error, other]) : error;
  }
}

/** A stalled source must not hold up an abort. */
function unlessAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener("abort", abort, { once: true });
    work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}

/**
 * The range of the Hausdorff distance from one source of points to another, when each point may lie anywhere within
 * its error radius. It finds the columns and units, brings both sets into one space, solves, and reports in the
 * sources' own rows, units and coordinates. Longitude and latitude give meters along geodesics, and places on the
 * sky give degrees.
 *
 * A source is a file's content or points in memory; a string is never a path. The report is what `hausdorff --json`
 * prints. Running out of time is a result, with `min.exact` false.
 *
 * Rejects with a `DiscGeomError` for a bad source or option, with a source's own error, such as that of a failed
 * download, and with the signal's reason on an abort.
 */
export async function compare(p: Source, q: Source, options: CompareOptions = {}): Promise<Report> {
  checkCompareOptions(options);
  options.signal?.throwIfAborted();
  const files = await unlessAborted(readBoth({ p, q }, options), options.signal);
  const pair = pairFiles(files, options, optionNames);
  return expand<Report>(toReport(pair, await findAnswer(pair, options), options));
}
