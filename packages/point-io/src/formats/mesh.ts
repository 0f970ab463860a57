import { tableColumn } from "../columns/table";
import type { Reading } from "../reading";
import { isComment, separatedBy } from "./dialect";
import type { Layout } from "./layout";
import { sampleRows } from "./sample";

const statement: RegExp =
  /^\s*(v[tnp]?|[flpogs]|mg|mtllib|usemtl|maplib|usemap|cstype|deg|curv2?|surf|parm|trim|hole|end)(\s|$)/;
const vertex: RegExp = /^\s*v(\s+[-+.\d]\S*){2}/;

/** The layout of Wavefront OBJ, if the lines are that. Its points are the `v x y z` lines; `f` lines list indices. */
export function meshLayout(lines: string[], reading: Reading): Layout | undefined {
  const isMesh = lines.every((line) => statement.test(line) || line.trim() === "" || isComment(line));
  if (!isMesh || reading.options.header || !lines.some((line) => vertex.test(line))) return undefined;
  const dialect = separatedBy(" ");
  const sample = sampleRows(lines, dialect, reading).filter(({ cells }) => cells[0] === "v");
  const columns = ["v", "x", "y", "z"].map((name, k) => ({ ...tableColumn(name, k + 1), numeric: k > 0 }));
  return { dialect, columns, title: [], firstLine: 1, sample, commentsAreData: false, tag: "v", mesh: true };
}
