import { isModernCode, isShiftedCode } from "./epsg-codes";

/** A coordinate reference system, as far as its name tells. */
export interface CoordinateSystem {
  /** Like `EPSG:32633` if it has such a code, else as it was written. */
  name: string;
  /** `modern` is degrees within a few meters of WGS 84, and `shifted` is degrees on any other datum. */
  kind: "modern" | "shifted" | "projected" | "unknown";
}

const webMercator: RegExp = /\b(3857|3785|900913|102100|102113)$/;
/** The UTM zones of WGS 84, ETRS89 and NAD83. */
const utm: RegExp = /^EPSG:(32[67]([0-5]\d|60)|258(2[89]|3[0-8])|269([01]\d|2[0-3]))$/;

// Names of datums, in lower case and without punctuation.
const modernDatum: RegExp =
  /^(wgs(19)?84|worldgeodeticsystem(of)?(19)?84|nad(19)?83|northamerican(datum)?(of)?1983|etrs(19)?89|gda(94|2020)|nzgd2000|sirgas2000|jgd20(00|11)|itrf\d*)(g\d+|\d{4}|harn|csrs|nad83|wgs84)?$/;
const shiftedDatum: RegExp =
  /^(nad(19)?27|northamerican(datum)?(of)?1927|osgb(19)?36|ed(19)?50|european(datum)?1950|agd(66|84)|nzgd(19)?49|sad(19)?69|psad56|wgs(19)?72|dhdn|tokyo|pulkovo1942|arc19[56]0)/;

/** The first EPSG code in a name, a URN or a link. In a compound system, that is the horizontal part. */
function epsgCode(text: string): string | undefined {
  // Well-known text gives the codes of its parts first, and its own last.
  if (text.includes("[")) return /"EPSG", ?"?(\d{4,6})"?\]\]$/i.exec(text)?.[1];
  return (/^(\d{4,6})(\+\d+)?$/.exec(text) ??
    /epsg\D{0,12}(?:\d[\d.]{0,7}[:/])??(\d{4,6})(?!\d)/i.exec(text))?.[1];
}

function kindByName(text: string): CoordinateSystem["kind"] {
  const bare = text.toLowerCase().replace(/^(gcs|d)_| \+ .*|[^a-z\d]/g, "");
  if (modernDatum.test(bare) || /\bCRS:?8[34]h?\b/i.test(text)) return "modern";
  if (/\butm|\bPROJC/i.test(text) || webMercator.test(text)) return "projected";
  if (/\bCRS:?27\b/i.test(text) || shiftedDatum.exec(bare)?.[0] === bare) return "shifted";
  if (!/\+proj=(longlat|latlong)\b/.test(text) || /\+(pm|a|R)=/.test(text)) return "unknown";
  return /\+datum=(WGS84|NAD83)\b/.test(text) ? "modern" : "shifted";
}

/** What a name such as `urn:ogc:def:crs:EPSG::4267`, `CRS84` or `NAD27` stands for. */
export function identify(written: string): CoordinateSystem {
  const text = written.slice(0, 5000).trim();
  const code = epsgCode(text);
  if (!code) return { name: text.slice(0, 200), kind: kindByName(text) };
  const name = `EPSG:${code}`;
  if (isModernCode(Number(code))) return { name, kind: "modern" };
  if (isShiftedCode(Number(code))) return { name, kind: "shifted" };
  return { name, kind: webMercator.test(name) || utm.test(name) ? "projected" : "unknown" };
}

export const isGeographic = ({ kind }: CoordinateSystem): boolean => kind === "modern" || kind === "shifted";

export const isWebMercator = ({ name }: CoordinateSystem): boolean => webMercator.test(name);
