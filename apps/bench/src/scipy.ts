import { execFileSync, spawnSync } from "node:child_process";
import { repositoryPath } from "./paths";
import { columnsFile } from "./peer-files";

export const SCIPY_SKIPPED =
  "skipped: install it with `apt-get install python3-scipy` or `pip install scipy`";

let python: string | undefined;

/**
 * Runs a script of apps/bench/peers, with NumPy on one thread, and parses its JSON, or returns undefined without SciPy.
 * Its first argument is a file that holds the columns one after another.
 */
export function runScipy<T>(
  script: string,
  columns: (Float64Array | Int32Array)[],
  args: string[],
): T | undefined {
  python ??= ["python3", "/usr/bin/python3", "python"].find(
    (command) => spawnSync(command, ["-c", "import scipy"]).status === 0,
  );
  if (!python) return undefined;
  const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  const command = [repositoryPath(`apps/bench/peers/${script}`), columnsFile(columns), ...args];
  return JSON.parse(execFileSync(python, command, { encoding: "utf8", env }));
}
