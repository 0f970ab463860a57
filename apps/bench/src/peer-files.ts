// What the peers in other languages need on disk: their input, and for C++ a program.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { repositoryPath } from "./paths";

let folder: string | undefined;

/** A path in a folder that is removed when the process ends. */
export function scratchPath(name: string): string {
  if (folder === undefined) {
    const made = mkdtempSync(join(tmpdir(), "discgeom-"));
    process.on("exit", () => rmSync(made, { recursive: true }));
    folder = made;
  }
  return join(folder, name);
}

/** Writes columns one after another to a file, which the next call overwrites. */
export function columnsFile(columns: (Float64Array | Int32Array)[]): string {
  const file = scratchPath("columns");
  for (const [k, column] of columns.entries()) writeFileSync(file, column, { flag: k === 0 ? "w" : "a" });
  return file;
}

/** Compiles apps/bench/peers/<name>.cpp. Undefined without g++ or the peer's header. */
export function compilePeer(name: string, header: string, flags: string[] = []): string | undefined {
  const probe = spawnSync("g++", ["-E", "-x", "c++", "-"], {
    input: `#include <${header}>\n`,
    stdio: ["pipe", "ignore", "ignore"],
  });
  if (probe.status !== 0) return undefined;
  const [source, program] = [repositoryPath(`apps/bench/peers/${name}.cpp`), scratchPath(name)];
  execFileSync("g++", ["-std=c++17", "-O3", "-DNDEBUG", source, "-o", program, ...flags]);
  return program;
}
