import { solve } from "@discgeom/solver";
import { formatSpread, table, timed } from "../report";
import { type Pair, Sampler } from "../synthetic";

const SEEDS = 3;

function cloud(sampler: Sampler, count: number, deviation: number, [least, most]: [number, number]): Pair[0] {
  return sampler.bodies(
    count,
    () => sampler.normal(deviation),
    () => sampler.between(least, most),
  );
}

/** Synthetic input in which most of P competes for the discs of Q, so that no small core exists. */
const families: Record<string, (sampler: Sampler) => Pair> = {
  "Normal cloud, 20,000 against 200 free discs": (sampler) => [
    cloud(sampler, 20_000, 3, [0, 0]),
    cloud(sampler, 200, 3, [20, 30]),
  ],
  "Round track, 3,000 against 1,500 noisy fixes of seven laps": (sampler) => [
    sampler.ring(3000, 50, 0),
    sampler.bodies(
      1500,
      (fix, axis) => 50 * (axis ? Math.sin : Math.cos)(0.03 * fix) + sampler.normal(1),
      () => 5,
    ),
  ],
  "Circle, 10,000 against 7 discs near its center": (sampler) => [
    sampler.ring(10_000, 1, 0),
    cloud(sampler, 7, 0.1, [1, 1]),
  ],
  "Square, 30,000 against 3,000 wide discs": (sampler) => [
    sampler.box(30_000, 100, [0, 0]),
    sampler.box(3000, 100, [5, 15]),
  ],
};

/** How far apart the bounds on the minimum of dense input are when the default time is up. */
export async function run(): Promise<void> {
  const row = table(`Dense input, ${SEEDS} inputs each`, ["Family", "Proven", "Value over bound"]);
  for (const [name, make] of Object.entries(families)) {
    const ratios: number[] = [];
    let proven = 0;
    for (let seed = 1; seed <= SEEDS; seed++) {
      const [p, q] = make(new Sampler(seed));
      const { min } = (await timed(() => solve(p, q), 1)).result;
      ratios.push(min.value / min.lowerBound);
      proven += Number(min.exact);
    }
    row(
      name,
      proven,
      formatSpread(ratios, (ratio) => ratio.toFixed(3)),
    );
  }
}
