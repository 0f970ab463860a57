import assert from "node:assert/strict";
import {
  hallViolator,
  MatchingError,
  maximumMatching,
  minimumVertexCover,
} from "@discgeom/bipartite-matching";
import { has, integers, refuses } from "./common.js";

const perfect = { size: 2, left: integers(1, 0), right: integers(1, 0) };
has(maximumMatching([[0, 1], [0]]), perfect);
has(
  maximumMatching({ offsets: [0, 2, 3], targets: [0, 1, 0], rightCount: 2 }, { initial: [0, -1] }),
  perfect,
);
has(hallViolator([[0, 1], [0]], perfect), undefined);

const crowded = [[0], [0]];
const left = integers(0, -1);
has(hallViolator(crowded, { left }), { left: integers(0, 1), right: integers(0) });
has(minimumVertexCover(crowded, { left }), { left: integers(), right: integers(0) });

const name = "MatchingError";
await refuses(() => maximumMatching([[-1]]), { name, code: "INVALID_GRAPH" });
await refuses(() => hallViolator(crowded, { left: integers(0, 0) }), { name, code: "INVALID_MATCHING" });
await refuses(() => minimumVertexCover(crowded, { left: integers(-1, -1) }), { name, code: "NOT_MAXIMUM" });
await refuses(() => maximumMatching(crowded, JSON.parse('{"no":1}')), { name, code: "UNKNOWN_OPTION" });
await refuses(() => maximumMatching(crowded, JSON.parse("5")), { name, code: "INVALID_OPTION" });
assert.throws(() => maximumMatching([[-1]]), MatchingError);
has(new MatchingError("INVALID_GRAPH", "text"), { code: "INVALID_GRAPH", message: "text" });
