// Counts the targets that stay unserved within a guess, from both sides: obstacles prove that some must, and points
// show that no more need to. Peeling settles most targets. The rest fall into parts that share no host, whose counts
// add up.
import type { Discs } from "@discgeom/spaces/internal";
import { type Part, splitIntoParts } from "../core/parts";
import type { Task } from "../task";
import { Crowd, type Tools } from "./crowd";
import { leastUnserved, type Obstacle, type Plan, type Question } from "./part-counter";
import { peel } from "./peel";
import { LARGE_PART, mostRows, suitsZones, WHOLE_PART_ROWS } from "./tuning";

/** What is known of some targets at a guess. */
export interface Tally {
  guess: number;
  /** They share no target, and include each target that no host reaches. */
  obstacles: Obstacle[];
  /** One point for each host. They serve all the targets but `unserved` within `value`. */
  points: Discs;
  unserved: number[];
  value: number;
}

/** Hosts that reach none of the targets keep their points of `start`. */
export function* tally(
  tools: Tools,
  targets: number[],
  question: Required<Question>,
  start: Discs,
): Task<Tally> {
  const { instance, counter } = tools;
  const { placer } = instance.space;
  const { guess, effort } = question;
  const growth = guess + instance.precision.gap;
  const points = placer.centers(start);
  const { remaining, unreached, value, isDense } = yield* peel(
    instance,
    targets,
    { low: guess, high: guess },
    points,
  );
  const plan: Plan = { obstacles: unreached.map(outOfReach), jobs: [] };
  const { parts, easy } = yield* splitIntoParts(instance, isDense ? [] : remaining, growth);

  const most = WHOLE_PART_ROWS * mostRows(effort);
  const crowds = isDense ? [{ targets: remaining, hosts: [...instance.hosts.discs.r.keys()] }] : [];
  const plain: Part[] = [];
  for (const part of parts) {
    if (isCrowded(part, most) || (tools.tiling && suitsZones(part.targets.length, part.reach.size, effort)))
      crowds.push({ targets: part.targets, hosts: [...part.reach.keys()] });
    else plain.push(part);
  }
  // Only the last part knows what the others leave it. Those count as well as they can.
  const last = crowds.at(-1) ?? plain.at(-1);
  const ask = (part: unknown): Question => {
    if (part !== last) return { guess, effort };
    return { guess, effort, allowed: question.allowed - leastUnserved(plan.obstacles) };
  };
  for (const part of plain)
    yield* counter.addPart(plan, part, growth, part.targets.length > LARGE_PART ? ask(part) : { effort });
  for (const crowd of crowds)
    yield* new Crowd(tools, ask(crowd), crowd.targets, crowd.hosts, points).addTo(plan);

  const serving = yield* counter.place(plan.jobs, easy, remaining.length, growth);
  for (let k = 0; k < serving.hosts.length; k++)
    placer.copyPoint(points, serving.hosts[k], serving.points, k);
  const isServed = new Uint8Array(instance.targets.size);
  for (const job of [...plan.jobs, { targets: easy }]) for (const target of job.targets) isServed[target] = 1;
  const unserved = unreached.concat(remaining.filter((target) => !isServed[target]));
  return { guess, obstacles: plan.obstacles, points, unserved, value: Math.max(value, serving.value) };
}

export function outOfReach(target: number): Obstacle {
  return { targets: [target], hosts: [], count: 1 };
}

/** Whether a host has more than `most` targets, or the mean target of a larger part has a ninth as many hosts. */
function isCrowded({ targets, reach }: Part, most: number): boolean {
  if (targets.length <= most) return false;
  let edges = 0;
  for (const rows of reach.values()) {
    if (rows.length > most) return true;
    edges += rows.length;
  }
  return 9 * edges > most * targets.length;
}
