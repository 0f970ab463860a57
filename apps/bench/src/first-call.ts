// Makes one call in a process of its own, as a user's program does, and prints what it took.
import { DiscArrangement } from "@discgeom/disc-arrangement";
import { approximateMinHausdorff, hausdorff, maxHausdorff } from "@discgeom/imprecise-hausdorff";
import { solve } from "@discgeom/solver";
import type { FirstCall, Job } from "./fresh-process";
import { makeInput } from "./inputs";

const job: Job = JSON.parse(process.argv[2]);
const idleBytes: number = process.memoryUsage.rss();
const [p, q] = makeInput(job);

const controller = new AbortController();
const cpuBefore: NodeJS.CpuUsage = process.cpuUsage();
const start: number = performance.now();
const elapsed = (): number => performance.now() - start;

const block: FirstCall["block"] = { ms: 0, stages: "" };
let stages: string[] = [];
let lastTick = 0;
function tick(): void {
  const now = elapsed();
  if (now - lastTick > block.ms) Object.assign(block, { ms: now - lastTick, stages: stages.join("+") });
  lastTick = now;
  stages = stages.slice(-1);
  if (job.interrupt && now >= job.interrupt.atMs) controller.abort();
}

type Outcome = Pick<FirstCall, "result" | "gaps">;

async function callSolve(): Promise<Outcome> {
  const options = {
    space: job.space,
    ...job.options,
    onStage: (stage: string): void => void stages.push(stage),
    ...(job.interrupt && { [job.interrupt.option]: controller.signal }),
  };
  try {
    const { nominal, min, max } = await solve(p, q, options);
    const minimum = min.exact ? 0 : min.value / min.lowerBound - 1;
    return {
      result: nominal.value,
      gaps: { minimum, maximum: max.exact ? 0 : max.upperBound / max.value - 1 },
    };
  } catch (error) {
    if (error !== controller.signal.reason) throw error;
    return {};
  }
}

const calls: Record<Job["work"], () => Outcome | undefined | Promise<Outcome>> = {
  solve: callSolve,
  hausdorff: () => ({ result: hausdorff(p, q).value }),
  maxHausdorff: () => void maxHausdorff(p, q),
  approximateMinHausdorff: () => void approximateMinHausdorff(p, q),
  arrangement: () => ({ result: [...DiscArrangement.from(p).faces()].length }),
};

const timer: NodeJS.Timeout = setInterval(tick, 10);
const outcome: Outcome | undefined = await calls[job.work]();
const ms: number = elapsed();
tick();
clearInterval(timer);
const { user, system } = process.cpuUsage(cpuBefore);
const bytesPerDisc: number = (1024 * process.resourceUsage().maxRSS - idleBytes) / (p.x.length + q.x.length);
const measured: FirstCall = { ms, cpuMs: (user + system) / 1000, bytesPerDisc, block, ...outcome };
console.log(JSON.stringify(measured));
