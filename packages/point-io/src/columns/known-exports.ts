import type { Meaning } from "./names";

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
  /** The columns of the coordinates, where names alone would find others. */
  position?: { x?: RegExp; y?: RegExp; z?: RegExp };
  /** The unit of x and y, which their names leave out. */
  unit?: string;
  /** The unit of the third coordinate and its error, which their names leave out. */
  zUnit?: string;
  /** Whether the third coordinate counts downward, whatever its name. */
  depth?: boolean;
  /** The column of radii, which goes before any other. */
  radius?: RegExp;
  /** Coordinates that the radius does not belong to. */
  otherPosition?: RegExp;
  /** The unit of that column, which its name leaves out. */
  radiusUnit?: string;
  /** What that radius means, as the option of this name says it. */
  radiusIs?: string;
  /** Columns that look like errors or units of the position, and are known to add nothing. */
  harmless?: RegExp;
  /** The column that is false in rows that the maker has rejected. */
  accepted?: RegExp;
  /** Whether 0° N, 0° E stands for a position that is not known. */
  zeroPosition?: boolean;
  /** How the first line of the settings that follow the table begins. */
  footer?: RegExp;
}

const knownExports: readonly KnownExport[] = [
  {
    // Networks state their errors at different levels of confidence. One sigma is the reading that gives the widest discs.
    name: "the USGS earthquake catalog",
    signs: [
      /^horizontalerror$/,
      /^(mag|magnitude)$/,
      /^(magtype|magerror|magnst|deptherror|locationsource)$/,
    ],
    resembles: /(^|,)horizontalerror(,|$)|^(?=.*horizontal.?error)(?=.*(\bmag|depth.?error))/,
    radius: /^horizontalerror$/,
    radiusUnit: "km",
    radiusIs: "sigma",
    zUnit: "km",
    harmless: /^rms$/,
  },
  {
    // Against the GeoJSON standard, its third number is not a height.
    name: "the USGS earthquake feed",
    signs: [/^geometry[xz]$/, /^mag$/, /^magtype$/, /^(tsunami|net|ids|sig)$/],
    zUnit: "km",
    depth: true,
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
    // Its manual gives errors as one standard deviation.
    name: "Argos",
    signs: [/semimajor/, /errorradius|^argos|(error|uncertainty).*semimajor|semimajor.*(error|uncertainty)/],
    radius: /semimajor(axis)?(error|uncertainty)?$/,
    radiusIs: "sigma",
    harmless: /errorradius|semiminor|orientation/,
  },
  {
    name: "Movebank",
    signs: [/^visible$/, /^(locationlong|eventid|sensortype|argos.*|(individual|tag)localidentifier)$/],
    // A download may add the same position in UTM.
    position: { x: /^locationlong$/, y: /^locationlat$/ },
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
    radius: /^coordinateuncertainty$/,
    radiusIs: "bound",
    zUnit: "m",
    harmless: /^(coordinateprecision|pointradiusspatialfit)$/,
    zeroPosition: true,
  },
  {
    // Its sigma is the width of the spot.
    name: "ThunderSTORM",
    signs: [/^uncertainty(xy)?$/, /^(sigma[12]?|bkgstd|uncertaintyxy)$/, /^x$/],
    radius: /^uncertainty(xy)?$/,
    radiusIs: "sigma",
    harmless: /^(sigma[12]?|bkgstd)$/,
  },
  {
    name: "SMAP",
    signs: [/^locprecnm$/],
    radius: /^locprecnm$/,
    radiusIs: "sigma",
    harmless: /^[xyz](nm|pix)?err(pix)?$/,
  },
  {
    // Xc, Yc and Zc are corrected for drift. Its height is that of the peak.
    // That its accuracy is one sigma is assumed, as is that of Zeiss's precision.
    name: "Nikon N-STORM",
    signs: [/^xc$/, /^yc$/, /^(laterallocalizationaccuracy|channelname|xwc)$/],
    position: { x: /^xc$/, y: /^yc$/, z: /^zc$/ },
    unit: "nm",
    radius: /^laterallocalizationaccuracy$/,
    radiusIs: "sigma",
    harmless: /^(height|z)$/,
  },
  {
    name: "Zeiss ZEN",
    signs: [/^positionx$/, /^precision$/, /^(index|firstframe|numberframes|numberphotons|psf(half)?width)$/],
    resembles: /position x \[nm\].*,precision \[nm\]/,
    radius: /^precision$/,
    radiusIs: "sigma",
    footer: /^(\0+$|(VoxelSize|Resolution|Size)[XYZ] *:|ROI List)/,
  },
  {
    name: "Android's GnssLogger",
    signs: [/^provider$/, /^accuracy$/, /^(fix|unixtimemillis|utctimeinms|speedmps)$/],
    radius: /^accuracy$/,
    radiusIs: "68%",
  },
  {
    // Google documents no level of confidence for the export. This is the level of Android's accuracy.
    name: "Google's location history",
    signs: [/^lat(itude)?e7$/, /^(longitude|lng)e7$/],
    radius: /^accuracy$/,
    radiusIs: "68%",
  },
  {
    // The error of the right ascension is an arc on the sky, so it needs no factor for the declination.
    name: "Gaia",
    signs: [
      /^(raerror|eraicrs)$/,
      /^(decerror|edeicrs)$/,
      /^(source(id)?|designation|parallax|plx|pmra|refepoch|ecllon|photgmeanmag)$/,
    ],
    resembles: /(^|,)ra_error,(.*,)?dec_error(,|$)/,
    radius: /^(raerror|eraicrs)$/,
    radiusUnit: "mas",
    radiusIs: "sigma",
  },
];

/** Whether a pattern matches a column's stem, or that of the last part of a nested key. */
export const matches = (pattern: RegExp | undefined, { stem, leaf }: Meaning): boolean =>
  pattern !== undefined && (pattern.test(stem) || (leaf !== undefined && pattern.test(leaf)));

/** Whether some export has a coordinate or its radius in a column of this name. */
export const mayBeKnownColumn = (column: Meaning): boolean =>
  knownExports.some(({ radius, position = {} }) =>
    [radius, ...Object.values(position)].some((pattern) => matches(pattern, column)),
  );

export const startsFooter = (text: string): boolean => knownExports.some(({ footer }) => footer?.test(text));

/** The exports that a file is, and those that it only resembles. Movebank's may hold Argos's, so there can be two. */
export interface Recognized {
  sure: KnownExport[];
  likely: KnownExport[];
}

export function recognize(columns: readonly (Meaning & { name: string })[]): Recognized {
  const sure = knownExports.filter(({ signs }) =>
    signs.every((sign) => columns.some((column) => matches(sign, column))),
  );
  const names = columns.map(({ name }) => name.slice(0, 200).toLowerCase()).join(",");
  return {
    sure,
    likely: knownExports.filter((known) => !sure.includes(known) && known.resembles?.test(names)),
  };
}

/** The columns that a known export has for one coordinate. */
export const knownPosition = <T extends Meaning>(
  columns: T[],
  axis: "x" | "y" | "z",
  { sure }: Recognized,
): T[] => columns.filter((column) => sure.some(({ position }) => matches(position?.[axis], column)));
