import type { Method } from "@discgeom/solver";

/** What each method does, and the id of a preset to which it applies. */
export const methodExamples: Record<Method, { idea: string; preset: string }> = {
  auto: { idea: "Narrows the minimum from both sides until they meet.", preset: "k-center" },
  separatedSet: {
    idea: "Picks discs of P too far apart to share, and finds each its own disc of Q.",
    preset: "start",
  },
  placeTogether: {
    idea: "If Q has no error, moves each point of P toward its nearest in Q.",
    preset: "route",
  },
  independentSets: {
    idea: "Exact if P has no error, Q's discs do not overlap, and the minimum is tiny.",
    preset: "contacts",
  },
  grownDiscs: { idea: "If P has no error, comes within 4 times the minimum.", preset: "depots" },
  centerPoints: {
    idea: "Leaves every point at its center. Good when radii are small.",
    preset: "microscopy",
  },
  disjointUnitDiscs: {
    idea: "Within 3 times the minimum if P has no error and Q's discs are equal and apart.",
    preset: "grid",
  },
};
