import { badField, isList, misnamedRadius, numberAt, toColumn, toDiscSet } from "./disc-set";
import { DiscGeomError, describeValue } from "./error";
import type { BallsLike, DiscSet, DiscsLike, PointSet3d } from "./types";

/** {@link toDiscSet} in three dimensions. Every ball must have a z. */
export function toBallSet(
  balls: BallsLike,
  options: { name: string; ignoreRadius?: boolean },
): DiscSet & PointSet3d {
  const set = options.name;
  const columns = Array.isArray(balls) ? fromRows(balls, set, options.ignoreRadius) : balls;
  const { x, y, r } = toDiscSet(columns as DiscsLike, options);
  const z = toColumn((columns as { z?: unknown }).z, x.length, set, "z");
  for (let i = 0; i < z.length; i++)
    if (!Number.isFinite(z[i])) throw badField("NOT_FINITE", set, i, "z", z[i]);
  return { x, y, z, r };
}

function fromRows(rows: readonly unknown[], set: string, ignoreRadius?: boolean): DiscSet & PointSet3d {
  const [x, y, z, r] = Array.from({ length: 4 }, () => new Float64Array(rows.length));
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    const tuple = isList(row) && !("x" in row);
    if (typeof row !== "object" || row === null || (tuple && row.length > 4)) {
      const message = `${set}[${index}] is ${describeValue(row)}, expected [x, y, z, r] or { x, y, z, r }`;
      throw new DiscGeomError("INVALID_INPUT", message, { set, index, value: row });
    }
    const fields = row as Record<string, unknown>;
    const radius = ignoreRadius ? 0 : tuple ? row[3] : fields.r;
    if (radius === undefined && fields.radius !== undefined)
      throw misnamedRadius(`${set}[${index}]`, { set, index });
    x[index] = numberAt(tuple ? row[0] : fields.x, set, index, "x");
    y[index] = numberAt(tuple ? row[1] : fields.y, set, index, "y");
    z[index] = numberAt(tuple ? row[2] : fields.z, set, index, "z");
    r[index] = radius === undefined ? 0 : numberAt(radius, set, index, "r");
  }
  return { x, y, z, r };
}
