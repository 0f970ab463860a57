import { accessSync, type BigIntStats, constants, fstatSync, realpathSync, rmSync, statSync } from "node:fs";
import { open, rename } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { fileError, UsageError } from "./failure";
import { deliverSignals } from "./signals";
import { batched, printPieces } from "./terminal";

/** Where an output goes, checked before any work is done. */
export interface OutputFile {
  /** As the user gave it. */
  name: string;
  /** With links resolved. Absent for standard output. */
  path?: string;
  existing?: BigIntStats;
}

const statOf = (path: string): BigIntStats | undefined =>
  statSync(path, { bigint: true, throwIfNoEntry: false });

// Identity, not the name, so that links and other spellings of a path are caught too.
const isSameFile = (a?: BigIntStats, b?: BigIntStats): boolean =>
  a !== undefined && b !== undefined && a.dev === b.dev && a.ino === b.ino;

function inputStats(path: string): BigIntStats | undefined {
  try {
    return path === "-" ? fstatSync(0, { bigint: true }) : statOf(path);
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

export function planOutput(flag: string, name: string, inputs: readonly string[]): OutputFile {
  if (name === "-") return { name };
  if (name === "") throw new UsageError(`${flag} needs the name of a file`);
  try {
    const existing = statOf(name);
    if (existing?.isFile() && inputs.some((input) => isSameFile(existing, inputStats(input)))) {
      throw new UsageError(`${flag} ${name} would overwrite an input; choose another name`);
    }
    if (existing?.isDirectory() || /[/\\]$/.test(name))
      throw new UsageError(`cannot write ${name}: it is a folder`);
    if (isSameFile(existing, fstatSync(1, { bigint: true })) && name !== "/dev/null") return { name };
    if (existing) accessSync(name, constants.W_OK);
    if (existing && !existing.isFile()) return { name, path: name, existing };
    const path = existing ? realpathSync(name) : join(realpathSync(dirname(name)), basename(name));
    accessSync(dirname(path), constants.W_OK);
    return { name, path, existing };
  } catch (error) {
    throw fileError(error, "write", name);
  }
}

async function writePieces(
  path: string,
  flags: string,
  pieces: Iterable<string>,
  mode?: number,
): Promise<void> {
  const file = await open(path, flags, mode);
  try {
    for (const batch of batched(pieces)) await file.writeFile(batch);
    if (flags === "wx") await file.sync();
  } finally {
    await file.close();
  }
}

/** Writes a file whole or not at all: under another name beside it, which is then renamed. */
async function replaceFile(path: string, pieces: Iterable<string>, mode?: number): Promise<void> {
  const temporary = join(dirname(path), `.hausdorff-${process.pid}-${Date.now()}.tmp`);
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  const cleanUp = (): void => {
    for (const signal of signals) process.off(signal, leave);
    rmSync(temporary, { force: true });
  };
  const leave = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of signals) process.on(signal, leave);
  try {
    await writePieces(temporary, "wx", pieces, mode);
    await rename(temporary, path);
    await deliverSignals();
  } finally {
    cleanUp();
  }
}

export async function writeOutput(
  { name, path, existing }: OutputFile,
  pieces: Iterable<string>,
): Promise<void> {
  try {
    if (path === undefined) await printPieces(pieces);
    else if (existing && !existing.isFile()) await writePieces(path, "w", pieces);
    else await replaceFile(path, pieces, existing && Number(existing.mode) & 0o777);
  } catch (error) {
    throw fileError(error, "write", name);
  }
}
