import { perPoint } from "@discgeom/solver";
import { LongList } from "./long-list";
import type { Pair } from "./pair";
import type { Side } from "./sides";
import type { CompareOptions, ReportedPoint } from "./types";

function rangesOf({ files, frame }: Pair, side: Side): LongList<ReportedPoint> {
  const { min, max } = perPoint(frame[side], frame[side === "p" ? "q" : "p"], { space: frame.space });
  const { rows } = files[side];
  const { x, y, z } = frame.toInput(side, frame[side]);
  const set = side === "p" ? "P" : "Q";
  const { r } = frame[side];
  return new LongList(rows.length, (i) => ({
    set,
    row: rows[i],
    x: x[i],
    y: y[i],
    radius: r[i],
    min: min[i],
    max: max[i],
    ...(z && { z: z[i] }),
  }));
}

/** Each point's own range: those of P, and then those of Q if the distance is undirected. */
export function pointRanges(pair: Pair, { undirected }: CompareOptions): LongList<ReportedPoint> {
  const p = rangesOf(pair, "p");
  if (!undirected) return p;
  const q = rangesOf(pair, "q");
  return new LongList(p.length + q.length, (i) => (i < p.length ? p.item(i) : q.item(i - p.length)));
}
