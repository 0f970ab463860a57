import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { uniformDiscs } from "../support/arbitraries";
import { run } from "../support/examples";
import { readManifest, root } from "../support/workspace";

/** A synthetic problem whose proof calls on HiGHS. */
export const needsHighs = { p: uniformDiscs(3, 150, 10), q: uniformDiscs(4, 20, 10, [9, 9]) };

/** Packs the built members into a scratch folder that lasts as long as the test file. */
export function usePackedPackages(members) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "discgeom-")));
  const tarball = ({ name, manifest }) => join(scratch, `discgeom-${name}-${manifest.version}.tgz`);

  beforeAll(async () => {
    const filters = members.map(({ manifest }) => `--filter=${manifest.name}`);
    const pnpm = readManifest(root).packageManager;
    await run("npx", ["--yes", pnpm, ...filters, "pack", "--pack-destination", scratch], root);
  });
  afterAll(() => rmSync(scratch, { recursive: true }));

  /** A new project with these dependencies. Overrides redirect our packages, but install none that is not asked for. */
  async function install(label, dependencies) {
    const folder = join(scratch, label);
    mkdirSync(folder);
    const overrides = Object.fromEntries(
      members.map((member) => [member.manifest.name, `file:${tarball(member)}`]),
    );
    writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module", dependencies, overrides }));
    await run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", "--allow-git=root"], folder);
    return folder;
  }

  return { scratch, tarball, install };
}
