// The root package: compare, the solver and the file readers in one, for installing from a git URL.
export * from "@discgeom/compare";
export * from "@discgeom/point-io";
export * from "@discgeom/solver";
