import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { CompareOptions } from "@discgeom/compare";
import { type Pair, pairFiles, readSide, type Side } from "@discgeom/compare/internal";
import { DiscGeomError, type PointFile } from "@discgeom/point-io";
import type { Request } from "./arguments";
import { EarlyExit, exitCodes, fileError } from "./failure";
import { flagNames } from "./flag-names";
import { describeInputErrors } from "./input-errors";
import { printLines } from "./terminal";

// Nothing else runs while a file is read, and blocking reads start sooner than a stream does.
async function* fileChunks(descriptor: number): AsyncGenerator<Uint8Array> {
  for (;;) {
    const chunk = new Uint8Array(1 << 16);
    const length = readSync(descriptor, chunk);
    if (length === 0) return;
    yield length === chunk.length ? chunk : chunk.slice(0, length);
  }
}

async function readPath(path: string, side: Side, options: CompareOptions): Promise<PointFile> {
  if (path === "-") {
    if (process.stdin.isTTY)
      printLines(process.stderr, ["Reading points from the keyboard; end with Ctrl-D."]);
    return readSide(process.stdin, side, options, flagNames);
  }
  const descriptor = openSync(path, "r");
  try {
    const source = Object.assign(fileChunks(descriptor), { size: fstatSync(descriptor).size });
    return await readSide(source, side, options, flagNames);
  } finally {
    closeSync(descriptor);
  }
}

/** A fault in the content is returned, so that the other file's can be listed with it. */
async function readFile({ paths, options }: Request, side: Side): Promise<PointFile | DiscGeomError> {
  try {
    return await readPath(paths[side], side, options);
  } catch (error) {
    if (error instanceof DiscGeomError) return error;
    throw fileError(error, "read", paths[side]);
  }
}

export async function readInputs(request: Request): Promise<Pair> {
  const [p, q] = [await readFile(request, "p"), await readFile(request, "q")];
  if (!(p instanceof DiscGeomError || q instanceof DiscGeomError))
    return pairFiles({ p, q }, request.options, flagNames);
  const errorOf = (result: unknown): DiscGeomError | undefined =>
    result instanceof DiscGeomError ? result : undefined;
  printLines(process.stderr, describeInputErrors({ p: errorOf(p), q: errorOf(q) }, request.options));
  throw new EarlyExit(exitCodes.badInput);
}
