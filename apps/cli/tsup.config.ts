import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "tsup";
import { fewChunks } from "../../config/few-chunks";
import { packageBuild } from "../../config/tsup";

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^(un)?licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} has no license file to ship; leave it outside the bundle`);
  const text = readFileSync(join(folder, file), "utf8");
  return `${name} ${version} (${license})\n\n${text.trim()}\n`;
}

/** Writes the license of each library in the bundle beside it. */
const notices: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "notices",
  setup({ initialOptions, onEnd }) {
    initialOptions.metafile = true;
    onEnd(({ metafile }) => {
      const inputs = Object.keys(metafile?.inputs ?? {});
      const folders = new Set(
        inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
      );
      const outdir = initialOptions.outdir ?? "dist";
      mkdirSync(outdir, { recursive: true });
      writeFileSync(
        join(outdir, "THIRD-PARTY-LICENSES.txt"),
        [...folders].sort().map(notice).join("\n---\n\n"),
      );
    });
  },
};

// Finding and linking some thirty modules takes longer than solving small files, so the command is one bundle.
// What is loaded on first need stays in chunks of its own. HiGHS stays outside, beside its WebAssembly,
// and so does saxes, whose package has no license text to pass on.
export default packageBuild({
  entry: ["src/main.ts", "src/read-worker.ts"],
  platform: "node",
  dts: false,
  noExternal: [/^(?!highs$|saxes$|node:)/],
  external: ["highs", "saxes"],
  banner: {
    js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);',
  },
  // Most of the start-up is spent parsing. Names are kept, so that a stack in a bug report can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  esbuildOptions(options) {
    options.lineLimit = 200;
  },
  esbuildPlugins: [notices, fewChunks],
});
