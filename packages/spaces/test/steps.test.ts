import { expect, test } from "vitest";
import { CHUNK, inQueries, runToEnd } from "../src/internal";

/** The numbers that are visited between pauses, when each visit costs the index this much. */
function runs(size, cost) {
  const index = { work: 0 };
  const visited = [[]];
  const steps = inQueries(size, index, (i) => {
    index.work += cost(i);
    visited.at(-1).push(i);
  });
  for (const _ of steps) visited.push([]);
  return visited;
}

test.each([0, 1, CHUNK, CHUNK + 1, 1000])(
  "%i cheap queries are visited in order, a chunk at a time",
  (size) => {
    const visited = runs(size, () => 5);
    expect(visited.flat()).toEqual([...Array(size).keys()]);
    expect(visited).toHaveLength(Math.max(1, Math.ceil(size / CHUNK)));
  },
);

test("a pause follows each costly query, even after many cheap ones", () => {
  const visited = runs(1000, (i) => (i >= 600 && i < 700 ? 50_000 : 5));
  expect(visited.flat()).toEqual([...Array(1000).keys()]);
  for (let i = 600; i < 700; i++) expect(visited.map((run) => run.at(-1))).toContain(i);
});

test.each([0, 299, 999])("the visit %i can be the last", (last) => {
  let count = 0;
  const isComplete = runToEnd(inQueries(1000, { work: 0 }, () => count++ < last));
  expect([isComplete, count]).toEqual([false, last + 1]);
});
