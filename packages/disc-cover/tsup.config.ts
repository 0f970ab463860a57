import { withPortableHighs } from "../../config/portable-highs";
import { declarations, packageBuild } from "../../config/tsup";

const entry = { index: "src/index.ts", internal: "src/internal/index.ts" };

export default packageBuild({ ...withPortableHighs(entry), dts: { ...declarations, entry } });
