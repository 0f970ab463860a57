import { packageBuild } from "../../config/tsup";

export default packageBuild({ entry: { index: "src/index.ts", internal: "src/internal/index.ts" } });
