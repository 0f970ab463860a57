declare class MatchingError extends Error {
  readonly name: string;
  readonly code: "INVALID_GRAPH" | "INVALID_MATCHING" | "NOT_MAXIMUM" | "UNKNOWN_OPTION" | "INVALID_OPTION";
  constructor(code: MatchingError["code"], message: string);
}
declare function hallViolator(graph: BipartiteGraph, matching: Pick<Matching, "left">): VertexSet | undefined;
declare function maximumMatching(graph: BipartiteGraph, options?: MatchingOptions): Matching;
declare function minimumVertexCover(graph: BipartiteGraph, matching: Pick<Matching, "left">): VertexSet;

export {
  type BipartiteGraph,
  type CompressedRows,
  hallViolator,
  type Matching,
  MatchingError,
  type MatchingOptions,
  maximumMatching,
  minimumVertexCover,
  type VertexSet,
};

interface CompressedRows {
  offsets: ArrayLike<number>;
  targets: ArrayLike<number>;
  rightCount?: number;
}
interface Matching {
  size: number;
  left: Int32Array;
  right: Int32Array;
}
interface MatchingOptions {
  initial?: ArrayLike<number>;
}
interface VertexSet {
  left: Int32Array;
  right: Int32Array;
}
type BipartiteGraph = readonly ArrayLike<number>[] | CompressedRows;
