import type { Discs, Placer, Star } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import type { CellTable } from "./cell-table";

/** The 1-centers of a table's cells, if no host confines them. Each is worked out on first use. */
export class Spots {
  private readonly table: CellTable;
  private readonly placer: Placer;
  private readonly star: Star;
  private readonly spots: Discs;
  private readonly isKnown: Uint8Array;

  constructor({ space }: Instance, table: CellTable) {
    this.table = table;
    this.placer = space.placer;
    this.star = space.star(table.rows.discs, space.kCenter.freeHosts(table.rows, [0]).discs);
    this.spots = space.placer.createPoints(table.size);
    this.isKnown = new Uint8Array(table.size);
  }

  /** Moves point i to a cell's spot. */
  write(cell: number, points: Discs, i: number): void {
    const { placer, star, spots } = this;
    if (!this.isKnown[cell]) {
      const rows = this.table.rowsOf(cell);
      star.solve(rows, rows.length, 0);
      placer.copyPoint(spots, cell, star.center, 0);
      this.isKnown[cell] = 1;
    }
    placer.copyPoint(points, i, spots, cell);
  }
}
