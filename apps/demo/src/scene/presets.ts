import { seededRandom, toDiscSet } from "@discgeom/geom-primitives";
import { reducePlanarSat } from "@discgeom/imprecise-hausdorff/reduction";
import { lessons } from "./lessons";
import type { Preset } from "./preset";
import type { Scene, Side } from "./scene";

type Tuple = [x: number, y: number, r: number];

export const presets: Preset[] = [
  {
    id: "start",
    title: "A few discs",
    about: "Drag a disc to move it, or its rim to resize it. The range follows.",
    discs: () => ({
      p: [
        [-30, 9, 3],
        [-27, -12, 4],
        [-3, 14, 3.5],
        [6.5, -5, 5.5],
        [31, 12, 3],
        [28, -13, 2.5],
      ],
      q: [
        [-21, 0, 6],
        [9, 11, 5],
        [-8, -12, 4.5],
        [25, 1, 6.5],
      ],
    }),
  },
  {
    id: "route",
    title: "A route and a GPS trace",
    about:
      "Synthetic. Did the walker leave the route? Each fix has its accuracy as a radius. Even the best case is well above zero, so the detour is real.",
    unit: "m",
    labels: { p: "GPS fixes", q: "route" },
    discs: routeAndTrace,
  },
  {
    id: "microscopy",
    title: "Two microscopy channels",
    about:
      "Synthetic. Two labels on the same ring-shaped pores, each spot with its localization error. Is every spot near one of the other channel?",
    unit: "nm",
    labels: { p: "channel 1", q: "channel 2" },
    direction: "both",
    discs: twoChannels,
  },
  {
    id: "depots",
    title: "Four depots",
    about: "Synthetic. The towns have no error, and each depot may stand anywhere in its disc.",
    unit: "km",
    labels: { p: "towns", q: "depots" },
    discs: () => ({
      p: townsIn(seededRandom(3), 24, 100, 50),
      q: [
        [22, 16, 20],
        [35, 36, 18],
        [66, 14, 17],
        [78, 34, 22],
      ],
    }),
  },
  {
    id: "grid",
    title: "A grid of equal discs",
    about: "Synthetic. The points of P have no error. The discs of Q have one radius and do not overlap.",
    discs: () => ({
      p: townsIn(seededRandom(5), 20, 11, 6.6),
      q: repeat(15, (i: number): Tuple => [1.1 + 2.2 * (i % 5), 1.1 + 2.2 * Math.floor(i / 5), 1]),
    }),
  },
  {
    id: "contacts",
    title: "Points between discs",
    about: "Three points of P lie in the narrow gaps between discs of Q, and each must choose a side.",
    discs: () => ({
      p: [
        [-6, -5],
        [10.5, 0],
        [31.5, 0],
        [6, 24],
        [21, 19],
      ],
      q: [
        [0, 0, 10],
        [21, 0, 10],
        [42, 0, 10],
        [10.5, 19, 10],
        [31.5, 19, 10],
      ],
    }),
  },
  {
    id: "k-center",
    title: "A k-center problem",
    about:
      "Synthetic. Twelve depots may go anywhere, so their discs cover the map. The minimum is the shortest range that serves every town. It is NP-hard: watch the bounds close.",
    unit: "km",
    labels: { p: "towns", q: "depots" },
    discs: townsAndDepots,
  },
  {
    id: "satisfiable",
    title: "3-SAT, satisfiable",
    about:
      "(a ∨ ¬b ∨ c) ∧ (¬a ∨ b ∨ ¬c). The three rings are the variables, whose points all lean one way or the other. The chains above and below are the clauses. The minimum is 1 exactly when the formula can be satisfied.",
    discs: () => reducePlanarSat({ variables: 3, above: [[1, -2, 3]], below: [[-1, 2, -3]] }),
  },
  {
    id: "unsatisfiable",
    title: "3-SAT, unsatisfiable",
    about:
      "(a ∨ b) ∧ (¬a ∨ b) ∧ ¬b. No way of leaning the two rings serves every clause, so the minimum jumps from 1 to at least 3. That is why beating a factor of 3 is NP-hard.",
    discs: () => reducePlanarSat({ variables: 2, above: [[1, 2]], below: [[-1, 2], [-2]] }),
  },
  {
    id: "large",
    title: "100,000 discs",
    about:
      "Synthetic. Two surveys of one field. A few discs decide the range: zoom to the witness pair to see them.",
    unit: "m",
    labels: { p: "first survey", q: "second survey" },
    discs: twoSurveys,
  },
];

export function presetWithId(id: string): Preset | undefined {
  return [...presets, ...lessons].find((preset: Preset): boolean => preset.id === id);
}

export function presetScene({
  id,
  about,
  unit = "",
  labels = { p: "", q: "" },
  direction = "pq",
  discs,
}: Preset): Scene {
  const { p, q } = discs();
  const sets = { p: toDiscSet(p), q: toDiscSet(q) };
  return { ...sets, direction, origin: { id, about, unit, labels, sets } };
}

function tenths(disc: Tuple): Tuple {
  return disc.map((value: number): number => Math.round(10 * value) / 10) as Tuple;
}

function repeat(count: number, make: (index: number) => Tuple): Tuple[] {
  return Array.from({ length: count }, (_: unknown, index: number): Tuple => tenths(make(index)));
}

/** A point spread evenly over a disc. */
function scatter(random: () => number, x: number, y: number, radius: number): [number, number] {
  const [distance, angle] = [radius * Math.sqrt(random()), 2 * Math.PI * random()];
  return [x + distance * Math.cos(angle), y + distance * Math.sin(angle)];
}

function routeAndTrace(): Record<Side, Tuple[]> {
  const random = seededRandom(4);
  const route = (t: number): [number, number] => [
    520 * t + 30 * Math.sin(11 * t),
    75 * Math.sin(7.5 * t) + 60 * t,
  ];
  const bump = (t: number, at: number, width: number): number => Math.exp(-(((t - at) / width) ** 2));
  const fixes = repeat(48, (i: number): Tuple => {
    const t = i / 47;
    const [x, y] = route(t);
    // Poor reception early on, and a true detour later.
    const accuracy = 5 + 4 * random() + 16 * bump(t, 0.22, 0.08);
    return [...scatter(random, x, y - 48 * bump(t, 0.63, 0.05), accuracy), accuracy];
  });
  return { p: fixes, q: repeat(130, (i: number): Tuple => [...route(i / 129), 0]) };
}

function twoChannels(): Record<Side, Tuple[]> {
  const random = seededRandom(2);
  const pores = [
    [0, 0],
    [105, 150],
    [210, -10],
    [320, 135],
  ];
  const channel = (ringRadius: number): Tuple[] =>
    pores.flatMap(([x, y]: number[]): Tuple[] =>
      repeat(28, (i: number): Tuple => {
        const angle = x + (Math.floor(i < 8 ? i : 8 * random()) * Math.PI) / 4;
        const error = 3 + 7 * random() ** 2;
        return [
          ...scatter(random, x + ringRadius * Math.cos(angle), y + ringRadius * Math.sin(angle), 7 + error),
          error,
        ];
      }),
    );
  return { p: channel(60), q: channel(42) };
}

function townsIn(random: () => number, count: number, width: number, height: number): Tuple[] {
  return repeat(count, (): Tuple => [width * random(), height * random(), 0]);
}

function townsAndDepots(): Record<Side, Tuple[]> {
  const random = seededRandom(1);
  return {
    p: repeat(300, (): Tuple => [...scatter(random, 0, 0, 100), 0]),
    q: repeat(12, (): Tuple => [0, 0, 104]),
  };
}

function twoSurveys(): Record<Side, Tuple[]> {
  const random = seededRandom(1);
  const spot = (i: number): Tuple => {
    const t = Math.sqrt(random());
    const angle = 5 * t + (i % 3) * ((2 * Math.PI) / 3);
    return [
      ...scatter(random, 2400 * t * Math.cos(angle), 1400 * t * Math.sin(angle), 170),
      1 + 4 * random(),
    ];
  };
  return { p: repeat(50_000, spot), q: repeat(50_000, spot) };
}
