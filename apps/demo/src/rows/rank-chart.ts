import { inUnit, roundStep, type ShownUnit } from "@discgeom/plot/internal";
import { formatValue } from "../numbers";
import type { DiscRef } from "../scene/scene";
import { create } from "../ui/dom";
import type { Band } from "./row-ranges";

interface Chart {
  bands: Band[];
  unit: ShownUnit;
  /** The style of a row. A bar for several rows takes that of its first. */
  classOf: (ref: DiscRef) => string;
  nameOf: (ref: DiscRef) => string;
  select: (ref: DiscRef) => void;
}

const percent = (share: number): string => `${100 * share}%`;

/** The bars and ticks of the rows' ranges by rank. Ranks are on a log scale, so that one stray in a million shows. */
export function rankChart({ bands, unit, classOf, nameOf, select }: Chart): HTMLElement[] {
  const count = bands[bands.length - 1].last;
  const top = inUnit(bands[0].max, unit) || 1;
  const across = (rank: number): number => Math.log(rank) / Math.log(count + 1);
  const placed = (element: HTMLElement, style: Partial<CSSStyleDeclaration>): HTMLElement => {
    Object.assign(element.style, style);
    return element;
  };

  const step = roundStep(top / 2);
  const levels = Array.from({ length: Math.floor(top / step) + 1 }, (_, k) =>
    placed(create("div", { className: "level" }, create("span", {}, formatValue(k * step))), {
      bottom: percent((k * step) / top),
    }),
  );
  const ranks = count < 10 ? bands.map(({ first }) => first) : Array.from(String(count), (_, k) => 10 ** k);
  const ticks = ranks.map((rank) =>
    placed(create("span", { className: "rank" }, rank.toLocaleString("en-US", { notation: "compact" })), {
      left: percent((across(rank) + across(rank + 1)) / 2),
    }),
  );
  const bars = bands.map((band) => {
    const { first, last, min, max } = band;
    const single = first === last;
    const bar = create("div", {
      className: `band ${classOf(band)}`,
      title: single ? nameOf(band) : `Ranks ${first} to ${last}, from ${nameOf(band)}`,
      onclick: () => select(band),
    });
    return placed(bar, {
      left: percent(across(first)),
      width: percent(across(last + 1) - across(first)),
      bottom: percent(inUnit(min, unit) / top),
      height: percent(inUnit(max - min, unit) / top),
    });
  });
  return [...levels, ...ticks, ...bars];
}
