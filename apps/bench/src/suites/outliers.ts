import { contest } from "../contest";
import { formatSize, ours, sizeAndRuns } from "../entries";

/** The 95th percentile of uniform discs, at a third of the usual radii. Options: `--size 1e5 --runs 3`. */
export async function run(args: string[]): Promise<void> {
  const { size: fullSize, runs } = sizeAndRuns(args);
  const entries = [fullSize / 10, fullSize].map((size) =>
    ours(`\`solve\`, ${formatSize(size)} a side`, {
      size,
      family: "a third of the radii",
      options: { percentile: 95 },
    }),
  );
  await contest("The 95th percentile, at a third of the usual radii", entries, runs);
}
