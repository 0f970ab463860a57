import assert from "node:assert/strict";

// From p to q the distance is 2 to 6, and 4 between centers, at p[0] and q[2]. Undirected, q[1] makes it 19 to 21.
// Neither set is in spatial order, so that an index into a sorted copy would show.
export const p: [number, number][] = [
  [10, 0],
  [0, 0],
];
export const q: [number, number, number][] = [
  [0, 3, 1],
  [30, 0, 1],
  [10, 4, 2],
];

/** `actual` has all that `expected` has, with numbers equal to 1e-7. Objects may have more fields. */
export function has(actual: unknown, expected: unknown, path = "value"): void {
  if (typeof expected === "number") {
    const close = typeof actual === "number" && Math.abs(actual - expected) <= 1e-7;
    assert.ok(close, `${path} is ${actual}, expected ${expected}`);
  } else if (typeof expected !== "object" || expected === null) {
    assert.equal(actual, expected, `${path} is ${actual}, expected ${expected}`);
  } else {
    assert.ok(typeof actual === "object" && actual !== null, `${path} is ${actual}, expected an object`);
    if (ArrayBuffer.isView(expected))
      assert.equal(actual.constructor, expected.constructor, `${path} has another type`);
    if ("length" in expected) has(Reflect.get(actual, "length"), expected.length, `${path}.length`);
    for (const [key, value] of Object.entries(expected))
      has(Reflect.get(actual, key), value, `${path}.${key}`);
  }
}

/** The call throws or rejects with an error that has these fields. */
export async function refuses(
  call: () => unknown,
  expected: { code: string; name?: string; details?: object },
) {
  await assert.rejects(
    async () => call(),
    (error) => {
      has(error, { name: "DiscGeomError", ...expected }, "error");
      return error instanceof Error;
    },
    `expected ${expected.code}`,
  );
}

export const doubles = (...values: number[]) => Float64Array.from(values);
export const integers = (...values: number[]) => Int32Array.from(values);
export const ascending = (values: ArrayLike<number>) => Array.from(values).sort((a, b) => a - b);
