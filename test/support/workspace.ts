import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Every package and app. */
export const members = ["packages", "apps"]
  .flatMap((group) =>
    readdirSync(join(root, group)).map((name) => ({ group, name, folder: join(root, group, name) })),
  )
  .filter(({ folder }) => existsSync(join(folder, "package.json")))
  .map((member) => ({ ...member, manifest: readManifest(member.folder) }));

export const published = members.filter(({ manifest }) => !manifest.private);
export const libraries = published.filter(({ group }) => group === "packages");

export const filesUnder = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));

/** Every import in a member's sources. */
export const importsOf = (folder) =>
  filesUnder(join(folder, "src"), ".ts").flatMap((file) =>
    ts
      .preProcessFile(readFileSync(file, "utf8"))
      .importedFiles.map(({ fileName }) => ({ file, specifier: fileName })),
  );

export const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
