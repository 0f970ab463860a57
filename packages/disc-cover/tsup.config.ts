import { withPortableHighs } from "../../config/portable-highs";
import { declarations, packageBuild } from "../../config/tsup";

export default packageBuild({
  ...withPortableHighs("src/index.ts"),
  dts: { ...declarations, entry: "src/index.ts" },
});
