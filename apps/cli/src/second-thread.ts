import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { DiscGeomError, type PointFile } from "@discgeom/point-io";
import type { ReadJob } from "./read-file";

export interface Task {
  job: ReadJob;
  /** One number, in memory that both threads see. */
  bytesRead: Float64Array;
}

/** An error loses its class and its fields on the way between threads. */
export type Reply = { file: PointFile } | { fault: Pick<DiscGeomError, "code" | "message" | "details"> };

export interface SecondThread {
  /** What `readFile` gives, or undefined after any other failure. Reading the file again then shows what it was. */
  result: Promise<PointFile | DiscGeomError | undefined>;
  bytesRead: Float64Array;
  stop(): void;
}

function received(reply: Reply): PointFile | DiscGeomError {
  if ("file" in reply) return reply.file;
  const { code, message, details } = reply.fault;
  return new DiscGeomError(code, message, details);
}

/** Starts to read a file on another core. Undefined if there is none, or if Node is told to allow no threads. */
export function readOnSecondThread(job: ReadJob): SecondThread | undefined {
  if (availableParallelism() < 2) return undefined;
  const bytesRead = new Float64Array(new SharedArrayBuffer(8));
  let worker: Worker;
  try {
    worker = new Worker(new URL("read-worker.js", import.meta.url), {
      workerData: { job, bytesRead } satisfies Task,
    });
  } catch {
    return undefined;
  }
  const result: SecondThread["result"] = new Promise((resolve) => {
    worker.once("message", (reply: Reply) => resolve(received(reply)));
    for (const event of ["error", "exit"]) worker.once(event, () => resolve(undefined));
  });
  return { result, bytesRead, stop: () => void worker.terminate() };
}
