import type { ReportedPoint } from "@discgeom/compare";
import type { LongList } from "@discgeom/compare/internal";

/** CSV of each row's least and greatest distance to the other set. It holds no text from the files. */
export function* perPointReport(points: LongList<ReportedPoint>): Generator<string> {
  yield "set,row,x,y,radius,min,max\n";
  for (let i = 0; i < points.length; i++) {
    const { set, row, x, y, radius, min, max } = points.item(i);
    yield `${set},${row},${x},${y},${radius},${min},${max}\n`;
  }
}
