import { type Chart, closeUpHeight, type Layout, margins, panelWidth } from "../chart";
import type { Balls, WitnessPair } from "../coordinates";
import { element, text } from "../markup";
import { heightFor, outline } from "../plane-layout";
import { fitMap, mapFor, regionOf, regionOfPair } from "./fit";
import { Globe, type GlobeName } from "./globe";
import { type GlobeMap, scaleNote } from "./globe-map";
import { graticule, type Label, labelWidth } from "./graticule";
import { type Land, landDetail, loadLand } from "./land";
import { pathData } from "./path-data";

/** Lays out the maps, and loads the coastlines that they need. */
export async function mapLayout(sets: Balls[], pairs: WitnessPair[], name: GlobeName): Promise<Layout> {
  const globe = new Globe(name);
  const region = regionOf(
    globe,
    sets,
    pairs.flatMap((pair) => pair.places),
  );
  const size = { width: panelWidth, height: heightFor(region) };
  const overview = mapFor(globe, fitMap(globe, region, size, margins.overview));
  const closeUps = pairs.map(async (pair) => {
    const around = regionOfPair(globe, pair, overview.view);
    const map = mapFor(globe, fitMap(globe, around, { ...size, height: closeUpHeight }, margins.closeUp));
    const ratio = overview.view.scale / map.view.scale;
    // On a world map, a wide close-up is far from a rectangle.
    const marked = !overview.whole || ratio < 0.15;
    return { chart: await mapChart(map), outline: marked ? outline(overview.toPixel(around), ratio) : "" };
  });
  // The rest of the room is for coastlines.
  return { overviews: [await mapChart(overview)], closeUps: await Promise.all(closeUps), share: 0.6 };
}

async function mapChart(map: GlobeMap): Promise<Chart> {
  const { view } = map;
  const note = scaleNote(map);
  const barWidth = note ? 290 : 180;
  const scaleBar = { x: barWidth / 2, y: view.height - 13, width: barWidth, height: 24 };
  const { lines, labels } = graticule(map, note === null ? [] : [scaleBar]);
  const detail = landDetail(map);
  const draw = (name: string, shape: Land): string =>
    element("path", { class: name, d: pathData((sink) => map.trace(sink, shape)) });
  return {
    view,
    scaleNote: note,
    under: [
      detail ? draw("coast", await loadLand(detail)) : "",
      draw("graticule", lines),
      map.whole ? draw("graticule", { type: "Sphere" }) : "",
    ].join(""),
    over: labels.map(drawLabel).join(""),
    toPixel: (place) => map.toPixel(place),
    toPixels: (places) => map.toPixels(places),
    showsRim(discs) {
      const crosses = map.showsRim(discs);
      return (i) => discs.r[i] * view.scale >= 1 && crosses(i);
    },
    circle: (disc) => pathData((sink) => map.traceDisc(sink, disc)),
    line: (a, b) => pathData((sink) => map.traceGeodesic(sink, a, b)),
  };
}

function drawLabel({ x, y, text: content }: Label): string {
  const width = labelWidth(content);
  return (
    element("rect", { class: "panel", x: x - width / 2, y: y - 6, width, height: 12, rx: 2, opacity: 0.7 }) +
    text("text", { class: "muted label", x, y: y + 3.5, "text-anchor": "middle" }, content)
  );
}
