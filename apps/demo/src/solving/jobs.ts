import { toJson, toSvg } from "../files/export";
import { alignFiles, readFile } from "../files/read-file";
import { computeLayers } from "../layers/compute-layers";
import { rowRanges } from "../rows/row-ranges";
import { solveScene } from "./solve-scene";

/** Everything that may take longer than a frame, and so runs in a worker. */
export const jobs = {
  solve: solveScene,
  layers: computeLayers,
  rows: rowRanges,
  read: readFile,
  align: alignFiles,
  svg: toSvg,
  json: toJson,
};
