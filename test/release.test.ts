import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { members, readManifest, root } from "./support/workspace";

test("a release gives each published package the repository field that provenance needs", () => {
  const cwd = mkdtempSync(join(tmpdir(), "discgeom-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const { group, name, folder } of members)
    cpSync(join(folder, "package.json"), join(cwd, group, name, "package.json"));
  const script = [join(root, "scripts/set-repository.mjs")];
  expect(() => execFileSync(process.execPath, script, { cwd, env: {}, stdio: "pipe" })).toThrow(
    "GITHUB_REPOSITORY",
  );

  execFileSync(process.execPath, script, { cwd, env: { GITHUB_REPOSITORY: "owner/name" } });
  for (const { group, name, manifest } of members) {
    const repository = {
      type: "git",
      url: "git+https://github.com/owner/name.git",
      directory: `${group}/${name}`,
    };
    expect(readManifest(join(cwd, group, name))).toEqual(
      manifest.private ? manifest : { ...manifest, repository },
    );
  }
});
