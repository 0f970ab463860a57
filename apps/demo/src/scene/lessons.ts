import type { Preset } from "./preset";
import type { View } from "./view";

/** A step of the tour: a small scene, how to show it, and what to say. Its `about` is the explanation. */
export interface Lesson extends Preset {
  view: Partial<View>;
  task: string;
  /** The page of the manual that says more. */
  more: { title: string; page: string };
}

export const lessons: Lesson[] = [
  {
    id: "tour-distance",
    title: "What is measured",
    about:
      "Think of the blue points, P, as houses, and the orange ones, Q, as bus stops. Everyone walks to the nearest stop. The longest of these walks, drawn bold, is the Hausdorff distance from P to Q. It is small only if every house is near a stop.",
    task: "Drag a house away from the stops. Only the longest walk counts.",
    more: { title: "The manual", page: "README" },
    view: { placement: "nominal" },
    discs: () => ({
      p: [
        [-14, 3],
        [-11, -4],
        [-4, 4],
        [3, -3],
        [14, 4],
      ],
      q: [
        [-9, 0],
        [6, -2],
      ],
    }),
  },
  {
    id: "tour-range",
    title: "Why the distance is a range",
    about:
      "A measured position is never exact: the true point is somewhere in a disc around it. These two centers are 10 apart, but the true points may be as close as 5 or as far as 15. Choosing one spot in each disc is called a placement. The range runs from the best placement, the minimum, to the worst, the maximum.",
    task: "Choose Best, Centers and Worst above, then drag the edge of a disc.",
    more: { title: "When a radius is not a firm limit", page: "docs/input" },
    view: { placement: "min" },
    discs: () => ({ p: [[0, 0, 2]], q: [[10, 0, 3]] }),
  },
  {
    id: "tour-maximum",
    title: "Where the maximum comes from",
    about:
      "For the longest walk, take one house and push the stops around it to the far sides of their discs. The purple lines show where the nearest stop then changes. The house is worst off where such lines meet, where one crosses the edge of its disc, or at the edge facing away from a stop. That leaves only a few spots to try, so the maximum is quick to find.",
    task: "Drag the blue disc, and watch the worst spot jump between the purple marks.",
    more: { title: "The methods", page: "docs/paper" },
    view: { placement: "max", diagram: true },
    discs: () => ({
      p: [[0, -2, 4.5]],
      q: [
        [-10, -3, 2],
        [10, -4, 3],
        [2, 8, 1],
      ],
    }),
  },
  {
    id: "tour-minimum",
    title: "Why the minimum is hard",
    about:
      "For the shortest walks, each stop should move toward the houses that it serves. But which are those? Here three houses have two stops, so the middle house must share with the left one (a walk of 5) or the right one (8.5). With many houses, each such choice affects the next, and no known method is quick on every scene.",
    task: "Drag the middle house to the right, until it changes sides.",
    more: { title: "Which inputs are hard", page: "docs/guarantees" },
    view: { placement: "min" },
    discs: () => ({
      p: [
        [-10, -3],
        [-2, 3],
        [13, -5],
      ],
      q: [
        [-6, 0, 6.5],
        [4, 0, 7.5],
      ],
    }),
  },
  {
    id: "tour-core",
    title: "What the core proves",
    about:
      "How do we know that no placement does better? Look at the discs ringed in gray, called the core. Its two houses are at least 12 apart and only one stop is near, so one of them must walk 6 or more, whatever the rest do. The placement shown needs just 6, so that is the minimum: proven.",
    task: "Move a blue disc outside the core a little. The minimum stays.",
    more: { title: "What is guaranteed", page: "docs/guarantees" },
    view: { placement: "min", core: true },
    discs: () => ({
      p: [
        [-24, 4, 2],
        [-19, -6, 1.5],
        [-5, 6, 2],
        [16, 8, 2],
        [16, -8, 2],
      ],
      q: [
        [-19, 0, 3],
        [-6, -1, 3],
        [15, 0, 3.5],
      ],
    }),
  },
];
