// The layout for three dimensions: a top view, a side view below it at the same scale, and a close-up.
import { type Axes, type Axis, allAlong, along, Orthographic, type Vector } from "./axes";
import { type Chart, closeUpHeight, type Layout, margins, panelWidth } from "./chart";
import { type Balls, ballsOf, type Places, type WitnessPair } from "./coordinates";
import { element, text } from "./markup";
import { heightFor, planeChart } from "./plane-layout";
import { closeUpRegion, fitView, overviewRegion, type View } from "./view";

const sideHeights = { least: 120, most: 300 } as const;

export function solidLayout(sets: Balls[], pairs: WitnessPair[], axes: Axes): Layout {
  const [right, back, up] = axes;
  const [top, side] = [back, up].map(({ direction }: Axis) => {
    const projection = new Orthographic(right.direction, direction);
    const spots = pairs.flatMap((pair) => pair.places).map((place) => projection.place(place));
    return {
      projection,
      region: overviewRegion(
        sets.map((set) => projection.balls(set)),
        spots,
      ),
    };
  });
  const topView = fitView(top.region, panelWidth, heightFor(top.region), margins.overview);
  const sideView = fitView(side.region, panelWidth, sideHeights.most, margins.overview);
  // A region that is one point has no scale of its own to impose.
  const [isTopPoint, isSidePoint] = [top, side].map(
    ({ region }) => region.halfWidth + region.halfHeight === 0,
  );
  const scale = Math.min((isTopPoint ? sideView : topView).scale, (isSidePoint ? topView : sideView).scale);
  const height = Math.round(
    Math.max(sideHeights.least, 2 * (side.region.halfHeight * scale + margins.overview)),
  );
  const names = (vertical: Axis): string => `${right.name} →, ${vertical.name} ↑`;
  return {
    overviews: [
      solidChart(top.projection, { ...topView, scale }, `Top view: ${names(back)}`),
      solidChart(side.projection, { ...sideView, scale, height }, `Side view: ${names(up)}`),
    ],
    closeUps: pairs.map((pair) => ({ chart: closeUp(pair, axes, { ...topView, scale }), outline: "" })),
    // Six panels in place of four.
    share: 2 / 3,
  };
}

function solidChart(projection: Orthographic, view: View, caption: string): Chart {
  const flat = planeChart(view);
  const backing = {
    class: "panel",
    x: 4,
    y: 4,
    width: 8 + 6.5 * caption.length,
    height: 19,
    rx: 3,
    opacity: 0.8,
  };
  return {
    ...flat,
    over: element("rect", backing) + text("text", { class: "muted", x: 9, y: 18 }, caption),
    toPixel: (place) => flat.toPixel(projection.place(place)),
    toPixels: (places) => flat.toPixels(projection.places(places)),
    showsRim: (balls) => flat.showsRim(projection.balls(balls)),
    circle: (ball) => flat.circle(projection.place(ball)),
    line: (a, b) => flat.line(projection.place(a), projection.place(b)),
  };
}

/**
 * The upright plane through both points, where their distance has its true length. It shows only what lies within
 * half that distance of the plane, since points far behind it would seem to be nearer neighbors.
 */
function closeUp({ places: [a, b], discs }: WitnessPair, [first, second, up]: Axes, overview: View): Chart {
  const [u, v] = [first.direction, second.direction];
  const heading = Math.atan2(along(v, b) - along(v, a), along(u, b) - along(u, a));
  const turned = (angle: number): Vector => {
    const [x, y, z] = u.map((_, k) => Math.cos(angle) * u[k] + Math.sin(angle) * v[k]);
    return [x, y, z];
  };
  const [projection, normal] = [
    new Orthographic(turned(heading), up.direction),
    turned(heading + Math.PI / 2),
  ];
  const [from, to] = [projection.place(a), projection.place(b)];
  const view = fitView(
    closeUpRegion(projection.balls(ballsOf(discs)), overview),
    panelWidth,
    closeUpHeight,
    margins.closeUp,
  );
  const distance = Math.hypot(to.x - from.x, to.y - from.y);
  // Points that meet have no nearer neighbor to be mistaken.
  const depth = (distance * view.scale > 1e-6 ? distance : closeUpHeight / view.scale) / 2;
  const inSlice = (places: Places & Partial<Balls>): ((index: number) => boolean) => {
    const [offsets, middle] = [allAlong(normal, places), along(normal, a)];
    return (i) => Math.abs(offsets[i] - middle) <= depth + (places.r?.[i] ?? 0);
  };
  const chart = solidChart(projection, view, `Slice through the pair: ${up.name} ↑`);
  return {
    ...chart,
    toPixels(places) {
      const [result, shown] = [chart.toPixels(places), inSlice(places)];
      for (let i = 0; i < result.x.length; i++) if (!shown(i)) result.x[i] = NaN;
      return result;
    },
    showsRim(balls) {
      const [crosses, shown] = [chart.showsRim(balls), inSlice(balls)];
      return (i) => shown(i) && crosses(i);
    },
  };
}
