import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { CompareOptions } from "@discgeom/compare";
import { type Pair, pairFiles, readSide, type Side } from "@discgeom/compare/internal";
import { DiscGeomError, type InputErrorDetails, type PointFile } from "@discgeom/point-io";
import type { Request } from "./arguments";
import { fileError, UsageError } from "./failure";
import { flagNames } from "./flag-names";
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

async function readFile({ paths, options }: Request, side: Side): Promise<PointFile> {
  try {
    return await readPath(paths[side], side, options);
  } catch (error) {
    if (!(error instanceof DiscGeomError)) throw fileError(error, "read", paths[side]);
    const { option, file }: InputErrorDetails = error.details;
    if (!option || !file || option in { ...options[side] }) throw error;
    const [both, one] = [flagNames.option(option), flagNames.option(option, side)];
    throw new UsageError(error.message, `${both} holds for both files, ${one} for this one alone`);
  }
}

export async function readInputs(request: Request): Promise<Pair> {
  const files = { p: await readFile(request, "p"), q: await readFile(request, "q") };
  return pairFiles(files, request.options, flagNames);
}
