// Counts for a crowded part, whose hosts reach too many targets for their cells to be listed. Local search gives
// points. Constraint generation gives obstacles: a working set is solved exactly, and takes in targets that its
// solution leaves unserved. If that outgrows what can be solved, the part is dealt into samples, whose counts add up.
import { CENTER, type Discs, type Space, type Subset, subset } from "@discgeom/spaces/internal";
import type { Job } from "../core/core-solver";
import { splitIntoParts } from "../core/parts";
import type { Instance } from "../instance";
import { WorkingSet } from "../search/working-set";
import type { Task } from "../task";
import { FEW_UNSERVED, STEP_COST } from "../tuning";
import { isAnswered } from "./max-coverage";
import { leastUnserved, type Obstacle, type PartCounter, type Plan, type Question } from "./part-counter";
import { serveByZones } from "./serving";
import * as tuning from "./tuning";
import { walk } from "./walk";

/** What crowds share from guess to guess. */
export interface Tools {
  instance: Instance;
  counter: PartCounter;
  /** Absent in k-center, whose hosts are all alike, so that zones would try every order of them. */
  tiling?: Space["tiling"];
  random: () => number;
  /** For each target, whether it was in the last working set. */
  working: Uint8Array;
}

/** One point for each host of the crowd, and whom they serve. */
interface Outcome {
  points: Discs;
  jobs: Job[];
  /** The farthest first. */
  unserved: number[];
}

export class Crowd {
  private readonly tools: Tools;
  private readonly question: Question;
  private readonly targets: Subset;
  private readonly hosts: Subset;
  private best: Outcome;
  private obstacles: Obstacle[] = [];

  /** `hosts` are all that reach the targets. The search starts from their `points`. */
  constructor(tools: Tools, question: Question, targets: number[], hosts: number[], points: Discs) {
    const { instance } = tools;
    this.tools = tools;
    this.question = question;
    this.targets = subset(instance.space, instance.targets, targets);
    this.hosts = subset(instance.space, instance.hosts, hosts);
    this.best = this.measure(instance.space.metric.select(points, this.hosts.numbers));
  }

  *addTo(plan: Plan): Task<void> {
    const { allowed = Infinity } = this.question;
    if (!this.isDecided) yield* this.searchZones();
    if (!this.isDecided) yield* allowed <= FEW_UNSERVED ? this.weigh(allowed) : this.improve();
    if (!this.isDecided) yield* this.generateConstraints();
    if (!this.isDecided) yield* this.improve();
    if (!this.isDecided) yield* this.solveSamples();
    for (const obstacle of this.obstacles) plan.obstacles.push(obstacle);
    for (const job of this.best.jobs) plan.jobs.push(job);
  }

  private get isDecided(): boolean {
    const least = leastUnserved(this.obstacles);
    return isAnswered({ least, most: this.best.unserved.length }, this.question);
  }

  private *searchZones(): Task<void> {
    const { part, question, targets, hosts } = this;
    const { tiling } = this.tools;
    if (!tiling || !tuning.suitsZones(targets.index.size, hosts.index.size, question.effort)) return;
    const { allowed } = question;
    const goal = {
      ceiling: Math.min(this.best.unserved.length, (allowed ?? Infinity) + 1),
      enough: allowed ?? 0,
    };
    const points = part.space.placer.centers(this.best.points);
    const count = yield* serveByZones({ ...part, space: { ...part.space, tiling } }, question, goal, points);
    this.keep([{ targets: [...targets.numbers], hosts: [...hosts.numbers], count }]);
    this.offer(points);
  }

  private *improve(): Task<void> {
    const { instance, random } = this.tools;
    const points = instance.space.placer.centers(this.best.points);
    yield* walk(this.part, points, this.question, random);
    this.offer(points);
  }

  /** With few outliers the search without any works as it is: weights lead it, and the heaviest targets are a core. */
  private *weigh(allowed: number): Task<void> {
    const { instance, random, working } = this.tools;
    const { guess, effort } = this.question;
    const search = new WorkingSet(this.part, this.best.points, random);
    yield* search.serve(guess, effort / STEP_COST, allowed);
    this.offer(instance.space.placer.centers(search.points));
    const heaviest = search.heaviest(tuning.mostRows(effort)).map((k) => this.targets.numbers[k]);
    if (!this.isDecided) this.keep((yield* this.solve(heaviest)).obstacles);
    for (const target of heaviest.slice(0, heaviest.length / 2)) working[target] = 1;
  }

  private get part(): Instance {
    return { ...this.tools.instance, targets: this.targets.index, hosts: this.hosts.index };
  }

  private *generateConstraints(): Task<void> {
    const { working, random } = this.tools;
    const most = tuning.mostRows(this.question.effort);
    // Half of the last working set is forgotten, so that the new one comes to describe this guess.
    const members = new Set(this.targets.numbers.filter((target) => working[target] && random() < 1 / 2));
    let { unserved } = this.best;
    while (!this.isDecided && members.size < most) {
      const fresh = unserved.filter((target) => !members.has(target));
      if (fresh.length === 0) break;
      const intake = Math.max(tuning.LEAST_INTAKE, tuning.INTAKE_SHARE * members.size);
      // Squares favor the farthest, and still spread over all directions.
      for (let k = 0; k < intake; k++) members.add(fresh[Math.floor((k / intake) ** 2 * fresh.length)]);
      const { obstacles, points } = yield* this.solve([...members]);
      this.keep(obstacles);
      ({ unserved } = this.offer(points));
    }
    for (const target of this.targets.numbers) working[target] = Number(members.has(target));
  }

  private *solveSamples(): Task<void> {
    const { numbers } = this.targets;
    const count = Math.ceil(numbers.length / tuning.mostRows(this.question.effort));
    const { allowed } = this.question;
    const found: Obstacle[] = [];
    for (let first = 0; first < count; first++) {
      const sample: number[] = [];
      for (let k = first; k < numbers.length; k += count) sample.push(numbers[k]);
      const { obstacles, points } = yield* this.solve(sample);
      found.push(...obstacles);
      if (first === 0) this.offer(points);
      const least = leastUnserved(found);
      // The samples are alike, so the first few tell whether all will be enough.
      const hope = ((least + 2 * Math.sqrt(least) + 2) * count) / (first + 1);
      if (allowed !== undefined && (least > allowed || (first > 2 && hope <= allowed))) break;
    }
    this.keep(found);
  }

  /** Solves some targets exactly. Hosts without a job keep their best points. */
  private *solve(targets: number[]): Task<{ obstacles: Obstacle[]; points: Discs }> {
    const { instance, counter } = this.tools;
    const { placer } = instance.space;
    const growth = this.question.guess + instance.precision.gap;
    const plan: Plan = { obstacles: [], jobs: [] };
    const { parts, easy } = yield* splitIntoParts(instance, targets, growth);
    for (const part of parts) yield* counter.addPart(plan, part, growth, { effort: this.question.effort });
    const serving = yield* counter.place(plan.jobs, easy, targets.length, growth);
    const placed = new Map(serving.hosts.map((host, k) => [host, k]));
    const points = placer.centers(this.best.points);
    this.hosts.numbers.forEach((host, j) => {
      const k = placed.get(host);
      if (k !== undefined) placer.copyPoint(points, j, serving.points, k);
    });
    return { obstacles: plan.obstacles, points };
  }

  private keep(obstacles: Obstacle[]): void {
    if (leastUnserved(obstacles) > leastUnserved(this.obstacles)) this.obstacles = obstacles;
  }

  private offer(points: Discs): Outcome {
    const outcome = this.measure(points);
    if (outcome.unserved.length <= this.best.unserved.length) this.best = outcome;
    return outcome;
  }

  private measure(points: Discs): Outcome {
    const { space, precision } = this.tools.instance;
    const { discs, size } = this.targets.index;
    const placed = space.metric.index(points);
    const limit = this.question.guess + precision.total / 2;
    const served = Array.from(this.hosts.numbers, (host): Job => ({ targets: [], hosts: [host] }));
    const beyond: [target: number, distance: number][] = [];
    for (let i = 0; i < size; i++) {
      const nearest = placed.nearest(discs, i, CENTER);
      const distance = space.metric.distance(discs, i, placed.discs, nearest) - discs.r[i];
      if (distance > limit) beyond.push([this.targets.numbers[i], distance]);
      else served[placed.source(nearest)].targets.push(this.targets.numbers[i]);
    }
    const jobs = served.filter(({ targets }) => targets.length > 0);
    return { points, jobs, unserved: beyond.sort((a, b) => b[1] - a[1]).map(([target]) => target) };
  }
}
