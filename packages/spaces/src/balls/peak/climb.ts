// Guesses the peak near a spot. A peak is fixed by four sites that tie, or by the rim and up to three. So this takes
// the nearest sites, and finds where they tie by Newton's method. A poor guess costs time and nothing else.
import { allocate, type Balls, copyPoint, distance, length, setPoint } from "../balls";
import { Equations } from "../equations";
import { placeInside, placeOnRim } from "../placer";

const MAX_STEPS = 8;

export class Climb {
  /** One point in the ball: the best guess of the last {@link run}. */
  readonly top: Balls = allocate(1);
  private height = 0;
  private readonly ball: Balls;
  private readonly sites: Balls;
  private readonly trial: Balls = allocate(1);
  private readonly equations: Equations = new Equations();

  /** `ball` is a set of one, which may change between runs. */
  constructor(ball: Balls, sites: Balls) {
    this.ball = ball;
    this.sites = sites;
  }

  /** Returns the height of {@link top} among the `known` sites alone, of which there must be one. */
  run(start: Balls, known: number[]): number {
    const { ball, sites, trial } = this;
    const order = [...known].sort((a, b) => this.heightBy(a, start) - this.heightBy(b, start));
    const [first] = order;
    this.height = -Infinity;
    placeOnRim(
      trial,
      0,
      ball,
      0,
      ball.x[0] - sites.x[first],
      ball.y[0] - sites.y[first],
      ball.z[0] - sites.z[first],
    );
    this.keepIfHigher(order);
    if (order.length > 1) {
      this.startInPlane(start, first, order[1]);
      this.tieOnRim(order.slice(0, 2));
      this.keepIfHigher(order);
    }
    if (order.length > 2) {
      copyPoint(trial, 0, start, 0);
      this.tieOnRim(order);
      this.keepIfHigher(order);
    }
    if (order.length > 3) {
      copyPoint(trial, 0, start, 0);
      for (let step = 0; step < MAX_STEPS; step++) {
        this.equations.clear();
        if (!this.stepToTie(order)) break;
      }
      this.keepIfHigher(order);
    }
    return this.height;
  }

  private heightBy(site: number, point: Balls): number {
    return distance(point, 0, this.sites, site) + this.sites.r[site];
  }

  /** Two sites peak in the plane through them and the ball's center, and Newton's steps then stay in it. */
  private startInPlane(start: Balls, first: number, second: number): void {
    const { ball, sites, equations } = this;
    const [x, y, z] = [ball.x[0], ball.y[0], ball.z[0]];
    equations.clear();
    for (const site of [first, second]) {
      const [dx, dy, dz] = [sites.x[site] - x, sites.y[site] - y, sites.z[site] - z];
      equations.add(dx, dy, dz, dx * (start.x[0] - x) + dy * (start.y[0] - y) + dz * (start.z[0] - z));
    }
    if (equations.count < 2) copyPoint(this.trial, 0, start, 0);
    else setPoint(this.trial, 0, x + equations.x, y + equations.y, z + equations.z);
  }

  private tieOnRim(order: number[]): void {
    const { ball, trial, equations } = this;
    for (let step = 0; step < MAX_STEPS; step++) {
      placeOnRim(trial, 0, ball, 0, trial.x[0] - ball.x[0], trial.y[0] - ball.y[0], trial.z[0] - ball.z[0]);
      equations.clear();
      equations.add(trial.x[0] - ball.x[0], trial.y[0] - ball.y[0], trial.z[0] - ball.z[0], 0);
      if (!this.stepToTie(order)) break;
    }
  }

  /** Fills up the equations with ties of the first sites, and moves by their solution. Says whether to go on. */
  private stepToTie(order: number[]): boolean {
    const { sites, trial, equations } = this;
    const [x, y, z] = [trial.x[0], trial.y[0], trial.z[0]];
    const [first] = order;
    const apart = distance(trial, 0, sites, first);
    for (let k = 1; k < order.length && equations.count < 3; k++) {
      const site = order[k];
      const away = distance(trial, 0, sites, site);
      // The difference of the squared conditions is linear in the spot, so sites of one radius tie in one step.
      const lead = sites.r[first] - sites.r[site];
      const pull = lead / apart;
      equations.add(
        sites.x[first] - sites.x[site] - pull * (x - sites.x[first]),
        sites.y[first] - sites.y[site] - pull * (y - sites.y[first]),
        sites.z[first] - sites.z[site] - pull * (z - sites.z[first]),
        ((apart + lead - away) * (apart + lead + away)) / 2,
      );
    }
    const step = length(equations.x, equations.y, equations.z);
    if (!(step < 4 * this.ball.r[0])) return false;
    setPoint(trial, 0, x + equations.x, y + equations.y, z + equations.z);
    return step > 1e-9 * Math.min(apart, this.ball.r[0]);
  }

  private keepIfHigher(known: number[]): void {
    const { trial } = this;
    placeInside(trial, 0, this.ball, 0, trial.x[0], trial.y[0], trial.z[0]);
    let height = Infinity;
    for (const site of known) height = Math.min(height, this.heightBy(site, trial));
    if (!(height > this.height)) return;
    this.height = height;
    copyPoint(this.top, 0, trial, 0);
  }
}
