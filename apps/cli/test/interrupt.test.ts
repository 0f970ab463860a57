import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { uniformDiscs } from "../../../test/support/arbitraries";
import { useCommand } from "./command";

const { folder, start, json, file } = useCommand();
const csv = (discs) => `x,y,r\n${discs.join("\n")}\n`;
const hard = ["many.csv", "few.csv", "--time-limit", "inf"];
const easy = ["many.csv", "others.csv"];
beforeAll(() => {
  file("many.csv", csv(uniformDiscs(1, 3000, 55)));
  file("few.csv", csv(uniformDiscs(2, 300, 55, [4, 9])));
  file("others.csv", csv(uniformDiscs(2, 3000, 55, [0.5, 1.5])));
});

/**
 * Runs the command as if on a terminal, with a clock so fast that every stage is shown. Each cue is a text and some
 * code, which the process runs when it first shows that text, so that no test is a race.
 */
function onTerminal(args, cues = {}) {
  const script = `
    const interrupt = () => process.kill(process.pid, "SIGINT");
    const hang = () => { for (const end = Date.now() + 20000; Date.now() < end; ); process.exit(99); };
    const cues = new Map([${Object.entries(cues).map(([text, code]) => `[${JSON.stringify(text)}, () => { ${code} }]`)}]);
    const [now, write] = [performance.now.bind(performance), process.stderr.write.bind(process.stderr)];
    let ahead = 0;
    performance.now = () => now() + ahead;
    const { setInterval } = globalThis;
    globalThis.setInterval = (...args) => ((ahead += 1000), setInterval(...args));
    process.stderr.isTTY = true;
    process.stderr.write = (line) => {
      write(line);
      for (const [text, act] of cues) if (line.includes(text) && cues.delete(text)) act();
    };`;
  return start(args, ["--import", `data:text/javascript,${encodeURIComponent(script)}`]).done;
}

test("a terminal is shown each stage, and is left clear", async () => {
  const { code, stderr } = await onTerminal([...easy, "--svg", "a.svg", "--per-point", "a.csv"]);
  expect(stderr).toMatch(
    /^\rreading many.csv, \d+%.*reading others.csv.*indexing.*centers.*maximum.*minimum.*checking.*drawing.*writing a.svg.*each row.*writing a.csv/s,
  );
  expect([code, stderr.slice(-4)]).toEqual([0, "\r\x1b[K"]);
});

test("a long name is cut so that the line does not wrap", async () => {
  const { stderr } = await onTerminal([file(`${"点".repeat(70)}.csv`, "1,2\n"), "few.csv"]);
  const line = stderr.slice(1, stderr.indexOf("\x1b"));
  expect(line).toMatch(/^reading 点+…点+\.csv, 0%$/);
  expect(line.replaceAll("点", "xx").length).toBeLessThan(80);
});

describe.skipIf(process.platform === "win32")("Ctrl-C", () => {
  test("in the search says that it is stopping, and prints the best so far", async () => {
    const { code, stdout, stderr } = await onTerminal(hard, { "\rminimum ": "interrupt()" });
    expect(stderr).toMatch(/\rminimum [\d.]+ to [\d.]+.*\rstopping/s);
    expect(stdout).toMatch(/minimum +[\d.]+ to [\d.]+, not proven.*best so far/s);
    expect(code).toBe(130);
  });

  test("before the maximum gives its two bounds, in the text and the picture", async () => {
    const { min, max } = await json(easy);
    // A stage is given a moment to finish, so the clock must race on.
    const cues = { indexing: "interrupt()", stopping: "performance.now = () => (ahead += 1000)" };
    const { code, stdout } = await onTerminal([...easy, "--svg", "b.svg"], cues);
    const [low, high] = /P to Q: ([\d.]+) to ([\d.]+)/.exec(stdout).slice(1).map(Number);
    const [reached, bound] = /maximum +([\d.]+) to ([\d.]+), not proven/.exec(stdout).slice(1).map(Number);
    expect([low <= min.value, reached < max.value, bound >= max.value, high]).toEqual([
      true,
      true,
      true,
      bound,
    ]);
    expect(stdout).toContain("interrupted");
    expect(readFileSync(join(folder, "b.svg"), "utf8")).toContain("Worst placement found");
    expect(code).toBe(130);
  });

  test("in the last stage is not lost", async () => {
    const { code, stdout } = await onTerminal([...easy, "--json"], { checking: "interrupt()" });
    expect([code, JSON.parse(stdout).interrupted]).toEqual([130, true]);
  });

  test("counts once if a wrapper passes it on", async () => {
    const { code, stdout } = await onTerminal(hard, { "\rminimum ": "interrupt()", stopping: "interrupt()" });
    expect([code, stdout]).toEqual([130, expect.stringContaining("best so far")]);
  });

  test("a second time quits, even if the event loop never runs again", async () => {
    const stopping = "process.nextTick(() => { interrupt(); hang(); })";
    expect(await onTerminal(hard, { "\rminimum ": "interrupt()", stopping })).toMatchObject({
      code: "SIGINT",
      stdout: "",
    });
  });

  test.each([
    ["reading", [], "interrupt(); hang()"],
    ["indexing", ["--method", "place-together"], "interrupt(); hang()"],
    ["drawing", ["--svg", "c.svg"], "interrupt(); hang()"],
    ["each row", ["--per-point", "c.csv"], "interrupt(); hang()"],
    ["writing", ["--per-point", "c.csv"], "setImmediate(interrupt)"],
  ])("quits at %s %j, and leaves no file", async (text, flags, act) => {
    const before = readdirSync(folder);
    expect((await onTerminal([...easy, ...flags], { [text]: act })).code).toBe("SIGINT");
    expect(readdirSync(folder)).toEqual(before);
  });
});
