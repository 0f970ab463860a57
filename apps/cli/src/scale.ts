import type { Frame } from "@discgeom/compare/internal";
import { type Bounds, type Range, roundingIn } from "@discgeom/plot/internal";
import { parseLength } from "@discgeom/point-io";
import { angleUnits } from "@discgeom/point-io/internal";

/** The unit in which text gives distances. */
export interface Scale {
  unit?: string;
  /** How many of it make one unit of the result. */
  factor: number;
  /** The rounding error of the space, in this unit. */
  rounding: number;
}

export const ownScale = ({ space, unit }: Frame): Scale => ({ unit, factor: 1, rounding: roundingIn(space) });

/** On the sky, the largest unit in which `length` is at least 1. Elsewhere, the unit of the result. */
export function readableScale(frame: Frame, length: number): Scale {
  if (frame.space !== "sphere" || length === 0) return ownScale(frame);
  const perDegree = (unit: string): number => parseLength("1deg", unit);
  // Rounding must not turn 1 arcsec into 1000 mas.
  const unit =
    angleUnits.find((unit) => length * perDegree(unit) >= 0.9999) ?? angleUnits[angleUnits.length - 1];
  return { unit, factor: perDegree(unit), rounding: roundingIn(frame.space) * perDegree(unit) };
}

export function scaleBounds({ lowerBound, value, exact }: Bounds, { factor }: Scale): Bounds {
  return { lowerBound: factor * lowerBound, value: factor * value, exact };
}

export function scaleRange({ min, nominal, max }: Range, scale: Scale): Range {
  const { value, upperBound = value, exact } = max;
  return {
    min: scaleBounds(min, scale),
    nominal: { value: scale.factor * nominal.value },
    max: { value: scale.factor * value, upperBound: scale.factor * upperBound, exact },
  };
}
