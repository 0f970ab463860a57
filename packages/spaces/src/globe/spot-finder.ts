// The deepest spot of the grown targets, found in a chart. A chart shrinks no distance, so the spot serves on the
// globe all that it serves there, but spots far from the origin seem to serve less than they do. So the origin goes in
// the smaller of the two discs that must hold the spot. If even that is wide, it goes where a sphere has the spot.
import { DeepestSpot } from "../plane/deepest-spot";
import { ANYWHERE, type SpotFinder } from "../seam/cells";
import { Chart, SMALL_REACH } from "./chart";
import { DeepestCap } from "./deepest-cap";
import { allocate, type GlobeDiscs } from "./discs";
import type { Surface } from "./surface";

/** The share of its region within which the deepest spot lies from that on a sphere. */
const NEAR_DEEPEST = 0.01;

export class GlobeSpotFinder implements SpotFinder {
  readonly spot: GlobeDiscs = allocate(1);
  private readonly surface: Surface;
  private readonly targets: GlobeDiscs;
  private readonly hosts: GlobeDiscs;
  private readonly guess: number;
  private readonly chart: Chart;
  private readonly deepest: DeepestSpot;
  private readonly onSphere: DeepestCap = new DeepestCap();
  private readonly origin: GlobeDiscs = allocate(1);
  private readonly members: number[] = [];
  private readonly weights: number[] = [];
  private picked = 0;
  private host: number = ANYWHERE;

  constructor(surface: Surface, targets: GlobeDiscs, hosts: GlobeDiscs, guess: number, slack: number) {
    this.surface = surface;
    this.targets = targets;
    this.hosts = hosts;
    this.guess = guess;
    this.chart = new Chart(surface);
    this.deepest = new DeepestSpot(slack);
  }

  begin(picked: number, host: number): void {
    this.picked = picked;
    this.host = host === ANYWHERE || this.hosts.r[host] >= this.surface.diameter ? ANYWHERE : host;
    this.members.length = this.weights.length = 0;
  }

  add(target: number, weight: number): void {
    this.members.push(target);
    this.weights.push(weight);
  }

  solve(toBeat: number): number {
    const { chart, targets, hosts, picked, host } = this;
    const grown = targets.r[picked] + this.guess;
    const reach = host === ANYWHERE ? grown : Math.min(grown, hosts.r[host]);
    if (reach < grown) chart.moveTo(hosts, host);
    else chart.moveTo(targets, picked);
    if (reach <= SMALL_REACH * this.surface.a) return this.solveInChart(toBeat, reach);
    return this.moveToDeepestOnSphere(toBeat) ? this.solveInChart(toBeat, NEAR_DEEPEST * reach) : -Infinity;
  }

  /** Wraps the chart around a sphere of the globe's size, which takes away all but a hundredth of its error. */
  private moveToDeepestOnSphere(toBeat: number): boolean {
    const { chart, onSphere, targets, hosts, picked, host, members, guess } = this;
    const size = this.surface.diameter / Math.PI;
    const add = (discs: GlobeDiscs, i: number, growth: number, weight: number): void => {
      chart.projectRoughly(discs, i);
      onSphere.add(chart.x / size, chart.y / size, (discs.r[i] + growth) / size, weight);
    };
    onSphere.clear();
    add(targets, picked, guess, Infinity);
    if (host !== ANYWHERE) add(hosts, host, 0, Infinity);
    for (let k = 0; k < members.length; k++) add(targets, members[k], guess, this.weights[k]);
    if (!onSphere.solve(toBeat)) return false;
    chart.unproject(size * onSphere.x, size * onSphere.y, this.origin, 0);
    chart.moveTo(this.origin, 0);
    return true;
  }

  /** The spot is expected within `reach` of the origin. */
  private solveInChart(toBeat: number, reach: number): number {
    const { chart, deepest, targets, hosts, picked, host, members, guess } = this;
    const { longChord } = this.surface;
    if (host === ANYWHERE) deepest.begin(0, 0, Infinity);
    else {
      chart.project(hosts, host);
      deepest.begin(chart.x, chart.y, hosts.r[host]);
    }
    chart.project(targets, picked);
    deepest.pick(chart.x, chart.y, targets.r[picked] + guess);
    for (let k = 0; k < members.length; k++) {
      const radius = targets.r[members[k]] + guess;
      let distance = chart.projectRoughly(targets, members[k]);
      // Only a rim that passes near the spot needs its true place.
      if (distance > longChord && Math.abs(distance - radius) <= reach)
        distance = chart.project(targets, members[k]);
      deepest.add(chart.x, chart.y, Math.max(0, radius - chart.skew(distance, reach)), this.weights[k]);
    }
    const weight = deepest.solve(toBeat);
    if (weight > toBeat) chart.unproject(deepest.x, deepest.y, this.spot, 0);
    return weight;
  }
}

/** By east and north. */
export function globeOrthant(points: GlobeDiscs, i: number, others: GlobeDiscs, j: number): number {
  const { x, y, z } = points;
  const east = x[i] * others.y[j] - y[i] * others.x[j];
  const north = (x[i] * x[i] + y[i] * y[i]) * others.z[j] - z[i] * (x[i] * others.x[j] + y[i] * others.y[j]);
  return (east > 0 ? 1 : 0) + (north > 0 ? 2 : 0);
}
