import type { Progress } from "@discgeom/solver";
import type { jobs } from "./jobs";

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;

export type Request = { name: JobName; input: unknown } | "stop";
export type Reply = { progress: Progress } | { output: unknown } | { error: string };
