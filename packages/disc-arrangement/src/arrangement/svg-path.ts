import type { Point } from "@discgeom/geom-primitives";
import type { Faces } from "./faces";
import { pointOn, sweepOf } from "./measure";

/** SVG finds an arc's center from its ends, which is ill-conditioned near a half or a whole turn. */
const LONGEST_PIECE = 2;

/** SVG path data for the cycles of a face. */
export function pathOf(faces: Faces, face: number): string {
  const { graph } = faces;
  const text = ({ x, y }: Point): string => `${x} ${y}`;
  const startOf = (edge: number): string => {
    const vertex = graph.origin(edge);
    return text(vertex < 0 ? pointOn(graph, edge >> 1, 0) : { x: graph.x(vertex), y: graph.y(vertex) });
  };
  let path = "";
  for (const first of faces.cyclesOf(face)) {
    path += `M${startOf(first)}`;
    for (const edge of faces.cycle(first)) {
      const r = graph.circles.r[graph.arcCircle[edge >> 1]];
      const command = `A${r} ${r} 0 0 ${edge & 1 ? 0 : 1} `;
      const sweep = sweepOf(graph, edge >> 1);
      const pieces = Math.ceil(sweep / LONGEST_PIECE);
      for (let k = 1; k < pieces; k++) {
        path += command + text(pointOn(graph, edge >> 1, ((edge & 1 ? pieces - k : k) / pieces) * sweep));
      }
      path += command + startOf(edge ^ 1);
    }
    path += "Z";
  }
  return path;
}
