// General geodesics on an ellipsoid, which are a library's work.

/** Solves the two geodesic problems of an ellipsoid. Angles are degrees, and an azimuth turns from north to east. */
export interface Geodesics {
  inverse(lat1: number, lon1: number, lat2: number, lon2: number): { distance: number; azimuth: number };
  direct(
    lat: number,
    lon: number,
    azimuth: number,
    distance: number,
  ): { latitude: number; longitude: number };
}

/** A power of two. */
const REMEMBERED = 256;

/**
 * Remembers recent answers to the inverse problem, in a direct-mapped cache. A search often measures a pair that it
 * has just compared, and copies of a disc all ask the same.
 */
export function remembering({ inverse, direct }: Geodesics): Geodesics {
  const asked = new Float64Array(4 * REMEMBERED).fill(Infinity);
  const answers: ReturnType<Geodesics["inverse"]>[] = new Array(REMEMBERED);
  return {
    direct,
    inverse(lat1: number, lon1: number, lat2: number, lon2: number) {
      const slot =
        (1_000_003 * lat1 + 1_299_709 * lon1 + 1_618_033 * lat2 + 2_718_281 * lon2) & (REMEMBERED - 1);
      const k = 4 * slot;
      // The sign of a zero can choose between two equally short paths.
      const isKnown =
        Object.is(asked[k], lat1) &&
        Object.is(asked[k + 1], lon1) &&
        Object.is(asked[k + 2], lat2) &&
        Object.is(asked[k + 3], lon2);
      if (isKnown) return answers[slot];
      asked[k] = lat1;
      asked[k + 1] = lon1;
      asked[k + 2] = lat2;
      asked[k + 3] = lon2;
      answers[slot] = inverse(lat1, lon1, lat2, lon2);
      return answers[slot];
    },
  };
}
