import type { Point } from "@discgeom/geom-primitives";
import { length } from "./circle-tree";
import type { Faces } from "./faces";
import type { Graph } from "./graph";

/** Below this angle an arc is measured from its chord, which stays accurate on a huge circle. */
const SHORT = 0.25;

/** The angle that an arc spans, from 0 to 2π. */
export function sweepOf(graph: Graph, arc: number): number {
  const after = graph.after(arc);
  const sweep = graph.arcAngle[after] - graph.arcAngle[arc] + (after <= arc ? 2 * Math.PI : 0);
  if (sweep > SHORT) return Math.min(sweep, 2 * Math.PI);
  const { x, y } = chordOf(graph, arc);
  return 2 * Math.asin(Math.min(1, length(x, y) / (2 * graph.circles.r[graph.arcCircle[arc]])));
}

/** The point at an angle from the start of an arc. */
export function pointOn(graph: Graph, arc: number, turn: number): Point {
  const { x, y, r } = graph.circles;
  const c = graph.arcCircle[arc];
  const start = graph.arcAngle[arc];
  const vertex = graph.arcVertex[arc];
  if (vertex < 0 || turn > SHORT) {
    return { x: x[c] + r[c] * Math.cos(start + turn), y: y[c] + r[c] * Math.sin(start + turn) };
  }
  const chord = 2 * Math.sin(turn / 2) * r[c];
  return {
    x: graph.x(vertex) - chord * Math.sin(start + turn / 2),
    y: graph.y(vertex) + chord * Math.cos(start + turn / 2),
  };
}

/** The area left of a face's cycles. Holes count as negative, so for face 0 so is the total. */
export function signedArea(faces: Faces, face: number): number {
  let area = 0;
  for (const first of faces.cyclesOf(face)) area += cycleArea(faces, first);
  return area;
}

// The polygon of the vertices, plus or minus the segment between each arc and its chord.
function cycleArea({ graph, next }: Faces, first: number): number {
  const { circles, arcCircle } = graph;
  const origin = graph.origin(first);
  let area = 0;
  let x = 0;
  let y = 0;
  for (let edge = first; ; ) {
    area += (edge & 1 ? -1 : 1) * segmentArea(circles.r[arcCircle[edge >> 1]], sweepOf(graph, edge >> 1));
    edge = next[edge];
    if (edge === first) return area;
    const to = between(graph, origin, graph.origin(edge));
    area += (x * to.y - y * to.x) / 2;
    x = to.x;
    y = to.y;
  }
}

function segmentArea(r: number, angle: number): number {
  if (angle > SHORT) return (r * r * (angle - Math.sin(angle))) / 2;
  // The series of angle − sin(angle), whose two terms cancel here.
  const s = angle * angle;
  const series = 1 - (s / 20) * (1 - (s / 42) * (1 - (s / 72) * (1 - (s / 110) * (1 - s / 156))));
  return ((r * angle) ** 2 * angle * series) / 12;
}

function chordOf(graph: Graph, arc: number): Point {
  return between(graph, graph.origin(2 * arc), graph.origin(2 * arc + 1));
}

function between(graph: Graph, from: number, to: number): Point {
  const base = graph.vertexBase[from];
  return {
    x: graph.x(to, graph.circles.x[base]) - graph.offsetX[from],
    y: graph.y(to, graph.circles.y[base]) - graph.offsetY[from],
  };
}
