import assert from "node:assert/strict";
import {
  alignPoints,
  DiscGeomError,
  lengthUnits,
  listColumns,
  methods,
  parseLength,
  perPoint,
  readPoints,
  solve,
  within,
} from "discgeom";
import { has } from "./common.js";

export type {
  AlignedPoints,
  AlignOptions,
  Column,
  DiscSet,
  DiscsLike,
  Distance,
  Extreme,
  Format,
  InputErrorDetails,
  Length,
  Method,
  Minimum,
  PointFile,
  PointRanges,
  PointSet,
  Progress,
  Projection,
  ReadOptions,
  Solution,
  SolveOptions,
  Source,
  Verdict,
} from "discgeom";

const { p, q } = await alignPoints(await readPoints("x,y\n0,0\n"), await readPoints("x,y,r\n3,4,1\n"));
has(await solve(p, q), { min: { value: 4 }, nominal: { value: 5 }, max: { value: 6 } });
has([await within(p, q, parseLength("5")), perPoint(p, q)], ["possibly", { min: [4], max: [6] }]);
has([(await listColumns("x,y\n0,0\n")).length, lengthUnits.includes("km"), methods[0]], [2, true, "auto"]);
// The readers and the solver throw one class.
await assert.rejects(readPoints(""), DiscGeomError);
await assert.rejects(solve([], q), DiscGeomError);
