import type { Progress } from "@discgeom/solver";

/** What the worker gives each job. */
export interface JobContext {
  stopSignal: AbortSignal;
  onProgress: (progress: Progress) => void;
}
