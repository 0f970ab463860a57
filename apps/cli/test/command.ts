import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "tsup";
import { afterAll, beforeAll, expect } from "vitest";
import config from "../tsup.config";

export const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** Bundles the command from the sources, and gives ways to run it as a process in a scratch folder. */
export function useCommand() {
  const root = mkdtempSync(join(tmpdir(), "hausdorff-"));
  const folder = join(root, "work");
  beforeAll(async () => {
    mkdirSync(folder);
    writeFileSync(join(root, "package.json"), '{ "type": "module" }');
    await build({
      ...config,
      config: false,
      entry: config.entry.map((entry) => inRepository(`apps/cli/${entry}`)),
      outDir: join(root, "dist"),
      outExtension: () => ({ js: ".js" }),
      tsconfig: inRepository("tsconfig.base.json"),
      silent: true,
    });
    symlinkSync(inRepository("apps/cli/node_modules"), join(root, "node_modules"), "junction");
  });
  afterAll(() => rmSync(root, { recursive: true }));

  function start(args, nodeArgs = []) {
    const child = spawn(process.execPath, [...nodeArgs, join(root, "dist/main.js"), ...args], {
      cwd: folder,
      env: { ...process.env, TERM: "xterm" },
    });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].setEncoding("utf8").on("data", (text) => {
        output[name] += text;
      });
    }
    const done = new Promise((resolve) =>
      child.on("close", (code, signal) => resolve({ code: code ?? signal, ...output })),
    );
    return { child, done };
  }
  function run(args, input = undefined) {
    const { child, done } = start(args);
    child.stdin.end(input);
    return done;
  }
  async function json(args, input = undefined) {
    const { code, stdout, stderr } = await run([...args, "--json"], input);
    expect(code, stderr).toBe(0);
    return JSON.parse(stdout);
  }
  function file(name, content) {
    writeFileSync(join(folder, name), content);
    return name;
  }
  return { folder, start, run, json, file };
}
