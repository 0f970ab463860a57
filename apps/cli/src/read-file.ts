import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { CompareOptions } from "@discgeom/compare";
import { readSide, type Side } from "@discgeom/compare/internal";
import { DiscGeomError, type PointFile } from "@discgeom/point-io";
import { fileError } from "./failure";
import { flagNames } from "./flag-names";

/** One file to read. It is plain data, so that another thread can be given it. */
export interface ReadJob {
  path: string;
  side: Side;
  options: CompareOptions;
}

/** Called with the number of bytes read so far. */
type OnRead = (bytes: number) => void;

// Nothing else runs on a thread while it reads a file, and blocking reads start sooner than a stream does.
function* fileChunks(descriptor: number): Generator<Uint8Array> {
  for (;;) {
    const chunk = new Uint8Array(1 << 16);
    const length = readSync(descriptor, chunk);
    if (length === 0) return;
    yield length === chunk.length ? chunk : chunk.slice(0, length);
  }
}

async function* counting(
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  onRead: OnRead,
): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  for await (const chunk of chunks) {
    bytes += chunk.length;
    onRead(bytes);
    yield chunk;
  }
}

async function readPath({ path, side, options }: ReadJob, onRead: OnRead): Promise<PointFile> {
  if (path === "-") return readSide(counting(process.stdin, onRead), side, options, flagNames);
  const descriptor = openSync(path, "r");
  try {
    const source = Object.assign(counting(fileChunks(descriptor), onRead), {
      size: fstatSync(descriptor).size,
    });
    return await readSide(source, side, options, flagNames);
  } finally {
    closeSync(descriptor);
  }
}

/** A fault in the content is returned, so that the other file's can be listed with it. */
export async function readFile(job: ReadJob, onRead: OnRead): Promise<PointFile | DiscGeomError> {
  try {
    return await readPath(job, onRead);
  } catch (error) {
    if (error instanceof DiscGeomError) return error;
    throw fileError(error, "read", job.path);
  }
}
