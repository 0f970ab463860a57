import { availableParallelism } from "node:os";
import { expect, test } from "vitest";
import { useCommand } from "./command";

const { start, file } = useCommand();

/** Large enough for a thread of its own, though it has few points. */
const large = (name, header, ...rows) =>
  file(name, `${header},note\n${rows.map((row) => `${row},${"n".repeat(8e6 / rows.length)}\n`).join("")}`);
const rows = (row) => Array.from({ length: 200 }, (_, i) => row(i));

/** Runs the command after some code, and counts the threads that handed over a result. */
async function runAfter(code, args) {
  const script = `import os from "node:os"; import threads from "node:worker_threads";
    import { syncBuiltinESMExports } from "node:module";
    process.on("worker", (worker) => worker.on("message", () => process.stdout.write("@")));
    ${code}; syncBuiltinESMExports();`;
  const { stdout, ...rest } = await start(args, [
    "--import",
    `data:text/javascript,${encodeURIComponent(script)}`,
  ]).done;
  return { threads: /^@*/.exec(stdout)[0].length, outcome: { ...rest, stdout: stdout.replace(/^@*/, "") } };
}

const oneCore = "os.availableParallelism = () => 1";
const places = (name, last) =>
  large(
    name,
    "lon,lat,alt,accuracy",
    ...rows((i) => `${i / 70},${(i * name.length) % 13},${i},${i % 5}`),
    last,
  );

test.skipIf(availableParallelism() < 2).each([
  ["points and warnings", "1,2,3,4", [], 0],
  ["three dimensions", "1,2,3,4", ["--3d"], 0],
  ["a fault", "1,two,3,4", [], 2],
  ["faults with remedies", "1,,3,", [], 2],
])("two threads give the %s that one gives", async (_, last, flags, code) => {
  const args = [places("p.csv", last), places("other.csv", last), "--json", "--placements", ...flags];
  const [two, one] = await Promise.all([runAfter("", args), runAfter(oneCore, args)]);
  expect([two.threads, one.threads, two.outcome.code]).toEqual([1, 0, code]);
  expect(two.outcome).toEqual(one.outcome);
});

test("a thread that fails leaves its file to the first", async () => {
  const args = [places("p.csv", "1,2,3,4"), places("other.csv", "1,2,3,4")];
  const failing =
    "threads.Worker = class extends threads.Worker { constructor() { super('throw 1', { eval: true }); } }";
  const [failed, one] = await Promise.all([runAfter(failing, args), runAfter(oneCore, args)]);
  expect(failed).toEqual(one);
  expect(one.outcome.code).toBe(0);
});
