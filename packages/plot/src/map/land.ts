// Natural Earth's land, which is in the public domain, at the detail that a view needs.
import type { GeoPermissibleObjects } from "d3-geo";
import { feature } from "topojson-client";
import type { GlobeMap } from "./globe-map";

export type LandDetail = "110m" | "50m";
export type Land = GeoPermissibleObjects;
type Topology = Parameters<typeof feature>[0];

/** The most meters to a pixel at which each is too coarse to be of use. The 1:50m coast strays by a few kilometers. */
const tooCoarse: Record<LandDetail, number> = { "110m": 12_000, "50m": 400 };

/** The coastlines that suit a map: none on the sky or in a narrow view. */
export function landDetail({ globe, view }: GlobeMap): LandDetail | undefined {
  if (globe.isSky) return undefined;
  return (["110m", "50m"] as const).find((detail) => 1 / view.scale > tooCoarse[detail]);
}

export async function loadLand(detail: LandDetail): Promise<Land> {
  const file =
    detail === "110m"
      ? await import("world-atlas/land-110m.json", { with: { type: "json" } })
      : await import("world-atlas/land-50m.json", { with: { type: "json" } });
  const topology = file.default as unknown as Topology;
  return feature(topology, topology.objects.land);
}
