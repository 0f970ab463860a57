// npm accepts provenance only from the repository that a package's `repository` field names. This writes that
// field just before publishing, from GitHub's variables, so that it is still right after a fork or a rename.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const { GITHUB_SERVER_URL: server = "https://github.com", GITHUB_REPOSITORY: repository } = process.env;
if (!repository) throw new Error("set GITHUB_REPOSITORY to the repository's owner/name");

const folders = ["packages", "apps"].flatMap((group) => readdirSync(group).map((name) => `${group}/${name}`));
for (const directory of folders) {
  const file = `${directory}/package.json`;
  if (!existsSync(file)) continue;
  const manifest = JSON.parse(readFileSync(file, "utf8"));
  if (manifest.private) continue;
  manifest.repository = { type: "git", url: `git+${server}/${repository}.git`, directory };
  writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
}
