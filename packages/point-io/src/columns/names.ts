import { knownUnit } from "../units";

/** What a column may hold. */
export type Role =
  | "x"
  | "y"
  | "longitude"
  | "latitude"
  | "ra"
  | "dec"
  /** The error of a right ascension or a declination. */
  | "raError"
  | "decError"
  /** The error along the third axis. */
  | "zError"
  | "radius"
  | "hdop"
  | "z"
  /** Something like a radius that is not taken for one unasked. */
  | "hint"
  /** A measure of a position's quality that is not a length. */
  | "grade"
  | "hemisphere"
  | "unit"
  | "datum"
  /** Which sensor or service gave the position. */
  | "provider"
  /** Whether the row holds a true position. */
  | "valid"
  /** Whether the position was moved on purpose. */
  | "obscured"
  /** Darwin Core's remarks on what was made coarser or left out. */
  | "generalized";

export interface Meaning {
  role?: Role;
  /** The name has the role only as a part, like `pickup_latitude`, and yields to a plain one. Such a hint may be the error of anything. */
  partial?: boolean;
  unit?: string;
  /** The name without its unit, case and punctuation. */
  stem: string;
  /** The stem of the last part of a nested key, such as `coords.accuracy`. */
  leaf?: string;
  /** The role of a column like `LATITUDE N/S` if it holds the angle itself, and not just the letter. */
  angle?: "longitude" | "latitude";
}

const place = "(pos|position|coord|coords|coordinate|point|center|centre|centroid|location|utm)";
const spread = "(accuracy|acc|uncertainty|error|err)";
const epoch = "(j?2000|icrs|b?1950|deg|mean|hms|dms)?";
const ra = `((ra|rightascension|radeg)${epoch}|alpha(j2000|b1950|sky))`;
const dec = `((de|dec|decl|declination)${epoch}|delta(j2000|b1950|sky))`;
const errorOf = (name: string): RegExp =>
  new RegExp(`^((e|err|error|sig|sigma|unc)${name}|${name}(${spread}|unc|sig|sigma))$`);
const vertical = "(z|v|vert|vertical|axial|depth|alt|altitude|ele|elev|elevation|height)";

const stems: readonly (readonly [Role, RegExp])[] = [
  ["x", /^(x|easting|east)$/],
  ["y", /^(y|northing|north)$/],
  ["longitude", /^(decimal)?(lon|long|lng|longitude|longitud)$/],
  ["latitude", /^(decimal)?(lat|latitude|latitud)$/],
  ["ra", new RegExp(`^${ra}$`)],
  ["dec", new RegExp(`^${dec}$`)],
  ["raError", errorOf(ra)],
  ["decError", errorOf(dec)],
  [
    "zError",
    new RegExp(
      `^(?!accz$|zacc$)((location|gps|positional)?${vertical}(locali[sz]ation)?(${spread}|precision)|(${spread}|precision)${vertical}|locprecznm|epv|erz)$`,
    ),
  ],
  ["provider", /^provider$/],
  ["radius", new RegExp(`^(r|radius|${spread}(xy|radius|horizontal)?|radius${spread}|eph|cep)$`)],
  [
    "radius",
    new RegExp(`^(h|horiz|horizontal|xy|pos|position|positional|location|gps|coordinate)${spread}$`),
  ],
  ["hdop", /^(gps)?hdop$/],
  ["z", new RegExp(`^(z|z${place}|${place}z|alt|altitude|ele|elev|elevation|depth|height)$`)],
  [
    "hemisphere",
    /^((ns|ew|nors|eorw|northsouth|eastwest)(ind|indicator|hemisphere)?|hem|hemi|hemisphere|.*(lat|latitude|lon|lng|long|longitude)(ns|ew|ref|dir|direction|hem|hemi|hemisphere)|(ns|ew|hem|hemi|hemisphere)(lat|latitude|lon|lng|long|longitude))$/,
  ],
  ["grade", /^((gps)?[pg]?dop|(argos)?lc|(argos)?(loc|location)(class|quality))$/],
  [
    "datum",
    /^((dwc)?(geodetic|horizontal|map|gpsmap)?datum|crs|srs|srid|epsg(code)?|coordinatesystem|spatialreference)$/,
  ],
  ["valid", /^(visible|valid|fix)$/],
  ["obscured", /^((coordinates)?obscured|(taxon)?geoprivacy)$/],
  ["generalized", /^(dwc)?(datageneralizations|informationwithheld)$/],
  ["unit", new RegExp(`^(x|y|xy|r|radius|length|${place}|${spread})?units?$`)],
];

const partialX: RegExp = new RegExp(`^(${place}(x|e|easting)|x${place}|cx)$`);
const partialY: RegExp = new RegExp(`^(${place}(y|n|northing)|y${place}|cy)$`);
const likeRadius: RegExp =
  /accura|uncert|error|sigma|radius|precision|toleran|stdev|stddev|varian|(^| )(r|err|errs|sd|std|rad|sig|unc|prec|rms|rmse|crlb|range)( |$)/;
const axis = `(x|y|xy|h|hor|horiz|horizontal|lateral|radial|lat|latitude|lon|lng|long|longitude|e|east|easting|n|north|northing|loc|locali[sz]ation|positional|gps|fit|${place})`;
const estimate = `(${spread}|errs|unc|uncert|sigma|sd|std|stdev|stddev|stderr|precision|rms|rmse|variance|covariance|crlb|(confidence|conf)?radius)`;
/** Too short to mean an error unless an axis goes with them. */
const clipped = "(sig|se|var|cov|prec)";
/** Picasso's precisions, the errors of earthquake catalogs and of receivers, and the long axis of an ellipse. */
const tradeNames = "lp[xy]|er[hxy]|e[hxy]|seh|eh?pe|hpe|[2h]?d?rms|cep|ce90|r95|r68|smaj|smaa|smajax";
/** Words that say which error is meant, and not what it is the error of. */
const qualifier = `(${axis}|max|maximum|min|minimum|mean|avg|average|median|worst|case|upper|lower|outer|limit|bound|total|overall|est|estimated?|expected|predicted|reported|public|abs|absolute|spatial|geo|georef|georeference|geocode|geocoding|gnss|fix|circular|circle|diameter|buffer|ci|pct|[23]d|\\d{1,2})`;
/** The stems of errors that can only be the position's. `sex` and an accelerometer's `acc_x` only look like them. */
const positionError: RegExp = new RegExp(
  [
    `^(?!sex$|acc[xy]$)(${axis}{0,2}${estimate}${axis}?|${axis}{1,2}${clipped}|${clipped}([xy]{1,2}|lat|lon)|${tradeNames})\\d{0,2}(nm|pix|m|km)?$`,
    `^(?!sex$|acc[xy]{1,2}$)${qualifier}{0,3}(${estimate}|range|tolerance)(${qualifier}|distance|dist|value){0,3}$|^(rmax|maxr)$`,
    "semimaj|(error|err|unc|uncertainty)(ellipse)?maj|errorradius|locationerror|horizontal(unc|acc|err)",
  ].join("|"),
);
/** As phone loggers and animal tags write it, such as `locationHorizontalAccuracy`. */
const wrappedRadius: RegExp = /^(location|gps|gnss|eobs) horizontal accuracy( estimate)?$/;
const notHorizontal: RegExp = /speed|vertical|bearing|heading|course|depth|elev|alti|time|^mag|(^| )z( |$)/;

const roleOf = (stem: string): Role | undefined => stems.find(([, pattern]) => pattern.test(stem))?.[0];

function splitWords(text: string): string[] {
  return text
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/([A-Z])([A-Z][a-z]{2})/g, "$1 $2")
    .toLowerCase()
    .split(/[^a-z0-9°\u00c0-\uffff]+/)
    .filter((word) => word !== "");
}

/** A unit as written in brackets or in a row of units. One that is not known is kept as it is. */
export function statedUnit(text: string): string | undefined {
  const bare = text.slice(0, 200).replace(/^[\s[("]+|[\s\])"]+$/g, "");
  if (/^(|-|[neyx]|wgs[ -]?84|decimal|utm.*|epsg.*|\d+ ?%|\d ?(σ|sigma|sd))$/i.test(bare)) return undefined;
  return knownUnit(bare.replace(/^in /i, "")) ?? bare;
}

function splitUnit(name: string): { words: string[]; unit?: string } {
  const bracketed = /^(.*?)[[(]([^[\]()]*)[\])]$/s.exec(name);
  const stated = bracketed ? statedUnit(bracketed[2]) : undefined;
  const words = splitWords(bracketed ? bracketed[1] : name);
  if (stated) return { words, unit: stated };
  const unit = words.length > 1 ? knownUnit(words[words.length - 1]) : undefined;
  if (unit) return { words: words.slice(0, words.length > 2 && words.at(-2) === "in" ? -2 : -1), unit };
  // A name in one case has no word breaks. Only spelled-out units are safe to cut off: XM is not x in meters.
  const joined = /^(.+?)(?:in)?((?:kilo|centi|milli|micro|nano)?met(?:er|re)s|degrees|feet)$/.exec(
    words.join(""),
  );
  const smap = /^([xyz]|locprecz?)nm$/.exec(words.join(""));
  if (smap) return { words: [smap[1].length > 1 ? smap[0] : smap[1]], unit: "nm" };
  return joined && roleOf(joined[1]) ? { words: [joined[1]], unit: knownUnit(joined[2]) } : { words };
}

/** What a column's name says about it. */
export function interpret(name: string): Meaning {
  const { words, unit } = splitUnit(name.slice(0, 200).normalize("NFKC").trim());
  const stem = words.join("");
  const role = roleOf(stem);
  const angle = role === "hemisphere" ? /^(latitude|longitude)(ns|ew)$/.exec(stem)?.[1] : undefined;
  if (role) return { role, stem, unit, angle: angle as Meaning["angle"] };
  // As with the lateral error, a sigma may be the width of a spot, so it is only pointed out.
  if (/^(z(sig|sigma|sd|std)|(sig|sigma|sd|std|lp)z)$/.test(stem))
    return { role: "zError", partial: true, stem, unit };

  const phrase = words.join(" ");
  const isError = positionError.test(stem);
  const leaf = name.slice(name.lastIndexOf(".") + 1);
  const nested = leaf.length < name.length ? interpret(leaf) : undefined;
  if (nested?.role === "zError") return { ...nested, stem, leaf: nested.stem };
  if ((isError || likeRadius.test(phrase)) && notHorizontal.test(phrase)) return { stem, unit };
  if (nested?.role && !likeRadius.test(name.slice(0, -leaf.length).toLowerCase())) {
    return { ...nested, stem, leaf: nested.stem, partial: nested.role !== "hint" || nested.partial };
  }
  if (wrappedRadius.test(phrase)) return { role: "radius", partial: true, stem, unit };
  if (isError || likeRadius.test(phrase)) return { role: "hint", partial: !isError, stem, unit };
  const part =
    words.length <= 3 ? words.map(roleOf).find((r) => r === "longitude" || r === "latitude") : undefined;
  if (
    !part &&
    /^(height(above)?(ellipsoid|msl)|(gps|location|ellipsoidal)(alt|altitude|height)|cz)$/.test(stem)
  ) {
    return { role: "z", partial: true, stem, unit };
  }
  const partialRole = part ?? (partialX.test(stem) ? "x" : partialY.test(stem) ? "y" : undefined);
  return { role: partialRole, partial: true, stem, unit };
}
