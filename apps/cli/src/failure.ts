import { DiscGeomError } from "@discgeom/point-io";
import { printLines } from "./terminal";

export const exitCodes = { success: 0, notWithin: 1, badInput: 2, internal: 3, interrupted: 130 } as const;

/** A fault of the command line or of a file, with advice to print under it. */
export class UsageError extends Error {
  readonly hints: readonly string[];

  constructor(message: string, ...hints: string[]) {
    super(message);
    this.hints = hints;
  }
}

/** Ends the command once help, the version or a complaint about the flags or files has been printed. */
export class EarlyExit extends Error {
  readonly exitCode: number;

  constructor(exitCode: number) {
    super("the command line was answered");
    this.exitCode = exitCode;
  }
}

const reasons: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

/** An error of the file system in plain words. Any other error is returned as it is. */
export function fileError(error: unknown, action: "read" | "write", path: string): unknown {
  if (!(error instanceof Error && "syscall" in error && "code" in error)) return error;
  return new UsageError(`cannot ${action} ${path}: ${reasons[String(error.code)] ?? error.message}`);
}

/** Prints an error and returns its exit code. Only a fault of the program itself shows a stack. */
export function reportFailure(error: unknown): number {
  if (error instanceof EarlyExit) return error.exitCode;
  if (error instanceof UsageError || error instanceof DiscGeomError) {
    const hints = error instanceof UsageError ? error.hints : [];
    printLines(process.stderr, [`error: ${error.message}`, ...hints.map((hint) => `hint: ${hint}`)]);
    return exitCodes.badInput;
  }
  const trace = (error instanceof Error && error.stack) || String(error);
  printLines(process.stderr, ["error: hausdorff itself failed; please report this", ...trace.split("\n")]);
  return exitCodes.internal;
}
