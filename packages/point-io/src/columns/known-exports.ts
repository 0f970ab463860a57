import type { TableColumn } from "./table";

/**
 * What is known of the files of one maker. Patterns are matched against a column's stem, which is its name in lower
 * case without unit or punctuation.
 */
export interface KnownExport {
  name: string;
  /** A file is this export if each of these matches one of its columns. */
  signs: readonly RegExp[];
  /** Failing the signs, it is taken for this export, with a warning, if its names joined by commas match. */
  resembles?: RegExp;
  /** The column of radii, which goes before any other. */
  radius?: RegExp;
  /** Coordinates that the radius does not belong to. */
  otherPosition?: RegExp;
  /** The unit of that column, which its name leaves out. */
  radiusUnit?: string;
  /** Columns that look like errors or units of the position, and are known to add nothing. */
  harmless?: RegExp;
  /** The column that is false in rows that the maker has rejected. */
  accepted?: RegExp;
  /** Whether 0° N, 0° E stands for a position that is not known. */
  zeroPosition?: boolean;
}

const knownExports: readonly KnownExport[] = [
  {
    name: "the USGS earthquake catalog",
    signs: [
      /^horizontalerror$/,
      /^(mag|magnitude)$/,
      /^(magtype|magerror|magnst|deptherror|locationsource)$/,
    ],
    resembles: /(^|,)horizontalerror(,|$)|^(?=.*horizontal.?error)(?=.*(\bmag|depth.?error))/,
    radius: /^horizontalerror$/,
    radiusUnit: "km",
    harmless: /^rms$/,
  },
  {
    name: "OpenCellID",
    signs: [/^range$/, /^(mcc|radio)$/, /^(cell|cellid|cid|net|mnc)$/],
    resembles: /^lon,lat,range$/,
    radius: /^range$/,
    harmless: /^unit$/,
  },
  {
    // Its "error radius" is that of a circle with the area of the ellipse, so it does not hold the ellipse.
    name: "Argos",
    signs: [/semimajor/, /errorradius|^argos|(error|uncertainty).*semimajor|semimajor.*(error|uncertainty)/],
    radius: /semimajor(axis)?(error|uncertainty)?$/,
    harmless: /errorradius|semiminor|orientation/,
  },
  {
    name: "Movebank",
    signs: [/^visible$/, /^(locationlong|eventid|sensortype|argos.*|(individual|tag)localidentifier)$/],
    accepted: /^visible$/,
  },
  {
    // The plain accuracy of an obscured record is that of its hidden position, not of the published one.
    name: "iNaturalist",
    signs: [/^publicpositionalaccuracy$/],
    radius: /^publicpositionalaccuracy$/,
    otherPosition: /^private/,
    harmless: /^(public)?positionalaccuracy$/,
  },
  {
    name: "Darwin Core",
    signs: [/^(decimallatitude|coordinateuncertainty)$/],
    harmless: /^coordinateprecision$/,
    zeroPosition: true,
  },
  {
    // Its sigma is the width of the spot.
    name: "ThunderSTORM",
    signs: [/^uncertainty(xy)?$/, /^sigma[12]?$/],
    harmless: /^sigma[12]?$/,
  },
];

/** Whether a pattern matches a column's stem, or that of the last part of a nested key. */
export const matches = (pattern: RegExp | undefined, { stem, leaf }: TableColumn): boolean =>
  pattern !== undefined && (pattern.test(stem) || (leaf !== undefined && pattern.test(leaf)));

export const mayBeKnownRadius = (column: TableColumn): boolean =>
  knownExports.some(({ radius }) => matches(radius, column));

/** The exports that a file is, and those that it only resembles. Movebank's may hold Argos's, so there can be two. */
export interface Recognized {
  sure: KnownExport[];
  likely: KnownExport[];
}

export function recognize(columns: readonly TableColumn[]): Recognized {
  const sure = knownExports.filter(({ signs }) =>
    signs.every((sign) => columns.some((column) => matches(sign, column))),
  );
  const names = columns.map(({ name }) => name.slice(0, 200).toLowerCase()).join(",");
  return {
    sure,
    likely: knownExports.filter((known) => !sure.includes(known) && known.resembles?.test(names)),
  };
}
