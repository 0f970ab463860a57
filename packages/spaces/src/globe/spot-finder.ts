// The deepest spot of the grown targets, found in one chart. A chart shrinks no distance, so the spot serves on the
// globe all that it serves there. The origin is in the smaller of the two discs that must hold the spot, which keeps
// the loss least.
import { DeepestSpot } from "../plane/deepest-spot";
import { ANYWHERE, type SpotFinder } from "../seam/cells";
import { Chart } from "./chart";
import { allocate, type GlobeDiscs } from "./discs";
import type { Surface } from "./surface";

export class GlobeSpotFinder implements SpotFinder {
  readonly spot: GlobeDiscs = allocate(1);
  private readonly surface: Surface;
  private readonly targets: GlobeDiscs;
  private readonly hosts: GlobeDiscs;
  private readonly guess: number;
  private readonly chart: Chart;
  private readonly deepest: DeepestSpot;
  /** How far the spot can be from the origin. */
  private reach = 0;

  constructor(surface: Surface, targets: GlobeDiscs, hosts: GlobeDiscs, guess: number, slack: number) {
    this.surface = surface;
    this.targets = targets;
    this.hosts = hosts;
    this.guess = guess;
    this.chart = new Chart(surface);
    this.deepest = new DeepestSpot(slack);
  }

  begin(picked: number, host: number): void {
    const { chart, deepest, targets, hosts } = this;
    const grown = targets.r[picked] + this.guess;
    const hostRadius = host === ANYWHERE || hosts.r[host] >= this.surface.diameter ? Infinity : hosts.r[host];
    this.reach = Math.min(grown, hostRadius);
    if (hostRadius < grown) chart.moveTo(hosts, host);
    else chart.moveTo(targets, picked);
    if (hostRadius < Infinity) chart.project(hosts, host);
    deepest.begin(hostRadius < Infinity ? chart.x : 0, hostRadius < Infinity ? chart.y : 0, hostRadius);
    chart.project(targets, picked);
    deepest.pick(chart.x, chart.y, grown);
  }

  add(target: number, weight: number): void {
    const { chart, targets } = this;
    const skew = chart.skew(chart.project(targets, target), this.reach);
    this.deepest.add(chart.x, chart.y, Math.max(0, targets.r[target] + this.guess - skew), weight);
  }

  solve(toBeat: number): number {
    const weight = this.deepest.solve(toBeat);
    if (weight > toBeat) this.chart.unproject(this.deepest.x, this.deepest.y, this.spot, 0);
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
