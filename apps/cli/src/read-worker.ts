// The second thread, which reads one file and hands over its columns.
import { parentPort, workerData } from "node:worker_threads";
import { DiscGeomError, type PointFile } from "@discgeom/point-io";
import { readFile } from "./read-file";
import type { Reply, Task } from "./second-thread";

const { job, bytesRead }: Task = workerData;
const result: PointFile | DiscGeomError = await readFile(job, (bytes) => bytesRead.fill(bytes));
if (result instanceof DiscGeomError) {
  const { code, message, details } = result;
  parentPort?.postMessage({ fault: { code, message, details } } satisfies Reply);
} else {
  const columns = [result.rows, ...Object.values(result.discs), ...Object.values(result.geodetic ?? {})];
  const buffers = new Set<ArrayBuffer>(columns.map(({ buffer }) => buffer));
  parentPort?.postMessage({ file: result } satisfies Reply, [...buffers]);
}
