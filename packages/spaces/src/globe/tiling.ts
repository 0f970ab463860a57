// Tiles on the globe are patches.
import type { Span, Tiling } from "../seam/tiling";
import type { GlobeDiscs } from "./discs";
import { type Patch, Patches } from "./patches";
import type { Surface } from "./surface";

export class GlobeTiling implements Tiling {
  readonly middle: GlobeDiscs;
  private readonly surface: Surface;
  private readonly discs: GlobeDiscs;
  private readonly patches: Patches;
  /** The disc that the patches' charts lie around. */
  private present = -1;
  private radius = 0;
  private readonly found: Span = { least: 0.5, most: 0.5 };

  constructor(surface: Surface, discs: GlobeDiscs) {
    this.surface = surface;
    this.discs = discs;
    this.patches = new Patches(surface);
    this.middle = this.patches.chart.origin;
  }

  cover(i: number): Patch[] {
    this.present = i;
    return this.patches.begin(this.discs, i, this.discs.r[i]);
  }

  split(i: number, patch: Patch): Patch[] | undefined {
    if (i !== this.present) this.cover(i);
    const { surface, discs, middle } = this;
    if (patch.half <= surface.error / 2) return undefined;
    // The patches of a wide disc cover the whole globe.
    return this.patches.split(patch).filter((quarter) => {
      const reach = discs.r[i] + this.patches.enter(quarter) + surface.error;
      return surface.isWithin(discs, i, middle, 0, reach);
    });
  }

  enter(i: number, patch: Patch): number {
    if (i !== this.present) this.cover(i);
    this.radius = this.patches.enter(patch);
    return this.radius;
  }

  span(others: GlobeDiscs, j: number): Span {
    const { surface, found } = this;
    const distance = surface.distance(this.middle, 0, others, j);
    found.least = distance - this.radius - surface.error;
    found.most = distance + this.radius + surface.error;
    return found;
  }
}
