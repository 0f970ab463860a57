import { declarations, packageBuild } from "../../config/tsup";

const entry = {
  index: "src/index.ts",
  internal: "src/internal/index.ts",
  "internal-balls": "src/internal/balls/index.ts",
};

// robust-predicates allocates as it loads, so a bundler keeps it unless it can drop the whole file that imports it.
const apart = { orientation: "src/predicates/orientation.ts", "in-circle": "src/predicates/in-circle.ts" };

export default packageBuild({ entry: { ...entry, ...apart }, dts: { ...declarations, entry } });
