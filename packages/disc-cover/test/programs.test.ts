// Set-cover programs against enumeration. Few geometric inputs reach these corners, so the tests call inner code.
import { seededRandom } from "@discgeom/geom-primitives";
import fc from "fast-check";
import loadHighs from "highs";
import { describe, expect, test } from "vitest";
import { BranchAndBound } from "../src/core/branch-and-bound";
import { violatesHall } from "../src/core/hall";
import { BARRED, CHOSEN, Node } from "../src/core/node";
import { reduce } from "../src/core/reduce";
import { Relaxation } from "../src/core/relaxation";

const highs = await loadHighs();

function finish(task) {
  for (let step = task.next(); ; step = task.next()) if (step.done) return step.value;
}

const reduced = (program) => finish(reduce(program));

const branch = (program, relaxation, work = Infinity) =>
  finish(new BranchAndBound(program, { left: work, overdraft: 0 }, relaxation).run());

/** The dual check at the root: "refuted", or the columns that are ruled out. */
function weigh(program, weights, chosen = []) {
  const node = new Node(
    program,
    Uint8Array.from(program.columns, (_, k) => (chosen.includes(k) ? CHOSEN : 0)),
  );
  if (!(node.propagate() && node.survives(Float64Array.from(weights)) && node.propagate())) return "refuted";
  return [...node.states.keys()].filter((column) => node.states[column] === BARRED);
}

/** A program from groups such as "2: 01 12", which has capacity 2 and the columns {0, 1} and {1, 2}. */
function programOf(rowCount, ...groups) {
  const words = groups.map((text) => text.split(/:? /));
  const columns = words.flatMap(([, ...lists], group) =>
    lists.map((rows) => ({ group, rows: Int32Array.from(rows, Number) })),
  );
  return { rowCount, capacities: words.map(([capacity]) => Number(capacity)), columns };
}

const listed = ({ columns }) => columns.map(({ group, rows }) => `${group}:${rows.join("")}`).join(" ");

const programs = fc.nat().map((seed) => {
  const random = seededRandom(seed);
  const upTo = (count) => 1 + Math.floor(count * random());
  const rowCount = 4 + upTo(10);
  const capacities = Array.from({ length: upTo(4) }, () => upTo(random() < 0.5 ? 1 : 4));
  const columns = capacities.flatMap((_, group) =>
    Array.from({ length: upTo(24 / capacities.length) }, () => ({
      group,
      rows: Int32Array.from([...Array(rowCount).keys()].filter(() => random() < 0.3)),
    })),
  );
  return { rowCount, capacities, columns };
});

/** Every set of rows that the groups can serve, one host at a time. */
function isFeasible({ rowCount, capacities, columns }) {
  let masks = new Set([0]);
  for (const group of capacities.flatMap((capacity, group) => Array(capacity).fill(group))) {
    const options = columns
      .filter((c) => c.group === group)
      .map(({ rows }) => rows.reduce((mask, row) => mask | (1 << row), 0));
    masks = new Set([...masks].flatMap((mask) => [mask, ...options.map((option) => mask | option)]));
  }
  return masks.has((1 << rowCount) - 1);
}

function expectAnswer(program, answer) {
  expect(answer !== "refuted").toBe(isFeasible(program));
  if (answer === "refuted") return;
  const chosen = answer.map((column) => program.columns[column]);
  expect(new Set(chosen.flatMap(({ rows }) => [...rows])).size).toBe(program.rowCount);
  program.capacities.forEach((capacity, group) => {
    expect(chosen.filter((column) => column.group === group).length).toBeLessThanOrEqual(capacity);
  });
}

describe("reduction", () => {
  test.each([
    ["a row that another implies", programOf(4, "2: 013 123 02"), "0:01 0:12 0:02"],
    ["the second of two equal columns", programOf(3, "2: 01 12 02 02"), "0:01 0:12 0:02"],
    ["a column inside another", programOf(3, "2: 0 01 12 02 2"), "0:01 0:12 0:02"],
    ["no column for one of another group", programOf(3, "2: 01 12 02", "1: 01"), "0:01 0:12 0:02 1:01"],
    [
      "a column that deserts a row of its one host",
      programOf(3, "1: 01 02 12", "1: 1 2"),
      "0:01 0:02 1:1 1:2",
    ],
    ["what only a second round shows", programOf(3, "2: 01 1 2"), "0:0 0:1"],
    ["no row that nothing serves", programOf(2, "1: 1"), "0:1"],
  ])("drops %s", (_, program, expected) => {
    expect(listed(reduced(program))).toBe(expected);
  });
});

describe("Hall's condition", () => {
  test.each([
    [programOf(3, "2: 0 1 2"), true],
    [programOf(3, "3: 0 1 2"), false],
    [programOf(3, "2: 01 2"), false],
    [programOf(3, "1: 0 1", "1: 2"), true],
    [programOf(3, "1: 0 1", "2: 2"), true],
    [programOf(3, "2: 0 1", "1: 2"), false],
    [programOf(2, "1: 0 1", "1: 0"), false],
    [programOf(3, "1: 01 02"), true],
  ])("case %#", (program, violated) => {
    expect([violatesHall(program), isFeasible(program)]).toEqual([violated, !violated]);
  });
});

describe("the dual check", () => {
  // Two hosts cannot serve a cycle of five by its edges, and only weights show it.
  const cycle = "01 12 23 34 04";

  test("refutes with weights that prove it, and with no others", () => {
    expect(weigh(programOf(5, `2: ${cycle}`), [1, 1, 1, 1, 1])).toBe("refuted");
    expect(weigh(programOf(5, `2: ${cycle}`), [0, 0, 0, 0, 0])).toEqual([]);
    expect(weigh(programOf(5, `3: ${cycle}`), [1, 1, 1, 1, 1])).toEqual([]);
    expect(weigh(programOf(5, `1: ${cycle}`, `1: ${cycle}`), [1, 1, 1, 1, 1])).toBe("refuted");
  });

  test("counts neither served rows, nor spent hosts, nor weights below 0", () => {
    const program = programOf(6, `3: 5 ${cycle}`);
    expect(weigh(program, [1, 1, 1, 1, 1, 9], [0])).toBe("refuted");
    expect(weigh(programOf(6, `4: 5 ${cycle}`), [1, 1, 1, 1, 1, 9], [0])).toEqual([]);
    // Row 0 is served twice, so its weight would lower the supply by more than the demand.
    expect(weigh(programOf(3, "1: 01 01", "1: 02 02"), [-1, 2, 2])).toEqual([]);
  });

  test("rules out the columns that are too light, and no others", () => {
    expect(weigh(programOf(4, "2: 01 23 12 03 0"), [1, 1, 1, 1])).toEqual([4]);
    expect(weigh(programOf(4, "3: 01 23 12 03 0"), [1, 1, 1, 1])).toEqual([]);
  });

  test("is not fooled by the rounding of its sums", () => {
    const random = seededRandom(1);
    // Each host must serve its own rows, so supply and demand are the same sum in another order.
    const program = programOf(6, "1: 024 024", "1: 135 135");
    for (let round = 0; round < 100; round++)
      expect(weigh(program, Array.from({ length: 6 }, random))).toEqual([]);
  });

  test("lets no weights, however wrong, refute a feasible program", () => {
    fc.assert(
      fc.property(
        programs.filter(isFeasible),
        fc.array(fc.double(), { minLength: 14, maxLength: 14 }),
        (program, weights) => weigh(program, weights) !== "refuted",
      ),
      { numRuns: 500 },
    );
  });
});

test("a search that runs out of work is undecided, not refuted", () => {
  const program = programOf(6, "2: 012 345 013 245 014 235");
  expect(branch(program, undefined, 0)).toBe("undecided");
  expectAnswer(program, branch(program));
});

test.each([false, true])("reducing and branching equal enumeration; relaxation: %s", (relaxed) => {
  const outcomes = new Set();
  fc.assert(
    fc.property(programs, (program) => {
      const smaller = reduced(program);
      const relaxation = relaxed && smaller.columns.length > 0 ? new Relaxation(highs, smaller) : undefined;
      const answer = branch(smaller, relaxation);
      relaxation?.dispose();
      outcomes.add(answer === "refuted");
      expectAnswer(program, answer === "refuted" ? answer : answer.map((column) => smaller.origins[column]));
      if (answer !== "refuted") expect(violatesHall(smaller)).toBe(false);
    }),
    { numRuns: 1500 },
  );
  expect(outcomes.size).toBe(2);
});

test("a relaxation that fails or talks nonsense changes no answer", () => {
  fc.assert(
    fc.property(programs, fc.nat(), (program, seed) => {
      const random = seededRandom(seed);
      const noise = (length) => Float64Array.from({ length }, () => 1.2 * random() - 0.2);
      const nonsense = {
        *solve() {
          yield;
          const [shares, weights] = [noise(program.columns.length), noise(program.rowCount)];
          return random() < 0.3 ? undefined : { objective: 1e6 * random(), shares, weights };
        },
      };
      expectAnswer(program, branch(program, nonsense));
    }),
    { numRuns: 500 },
  );
});
