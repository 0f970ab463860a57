import { formatCount, formatMaximum } from "../numbers";
import { roles, type Scene } from "../scene/scene";
import { diagramLayer } from "./diagram";
import { grownLayer } from "./grown";
import { matchingLayer } from "./matching";
import type { LayerChoice, Layers } from "./overlay";

// These layers compare every pair of discs, and more than this could not be read on screen anyway.
const maxDiscs: number = 1500;

/** The chosen layers at the distance `d`, each with its explanation. */
export function computeLayers({ scene, d, ...chosen }: { scene: Scene; d: number } & LayerChoice): Layers {
  const [source, target] = roles(scene.direction).map((side) => scene[side]);
  const [from, to] = roles(scene.direction).map((side) => side.toUpperCase());
  if (Math.max(source.x.length, target.x.length) > maxDiscs) {
    const note = `Drawn for up to ${formatCount(maxDiscs, "disc")} in each set.`;
    return { notes: { diagram: note, grown: note, matching: note } };
  }
  const half = scene.direction === "both" ? "From P to Q only. " : "";
  const layers: Layers = { notes: { diagram: "", grown: "", matching: "" } };

  if (chosen.diagram) {
    layers.diagram = diagramLayer(source, target);
    const value = formatMaximum(layers.diagram.farthest, scene.origin.unit);
    const spots = source.r.some((r: number): boolean => r > 0)
      ? `A point of ${from} is worst off at one of three kinds of spot, and the worst of these gives the maximum, ${value}.`
      : `The points of ${from} are precise, so the maximum, ${value}, is at one of them. Discs would have three kinds of spot to try:`;
    layers.notes.diagram = `${half}Each region between the lines belongs to the disc of ${to} whose far side is nearest. ${spots}`;
  }

  if (chosen.grown) {
    layers.grown = grownLayer(source, target, d);
    const { faces, unreached } = layers.grown;
    const shading = faces
      ? `They form ${formatCount(faces.count, "cell")}: the stronger the shade, the more discs one point there serves.`
      : "There are too many cells to shade.";
    const verdict =
      unreached.length > 0
        ? ` No disc of ${to} touches ${formatCount(unreached.length, "dashed one")}, so the minimum is more than d.`
        : "";
    layers.notes.grown = `${half}Each disc of ${from}, grown by d, must hold a point of ${to}. ${shading}${verdict}`;
  }

  if (chosen.matching) {
    layers.matching = matchingLayer(source, target, d);
    const { kept, pairs, violator } = layers.matching;
    const verdict = violator
      ? `The dashed rings mark ${formatCount(violator.sources.length, "disc")} with ${violator.targets.length} in reach, so the minimum is more than d.`
      : "None is left over, so this test does not rule d out.";
    const need = `The ringed discs of ${from} are more than 2d apart, so each needs its own disc of ${to} within d.`;
    layers.notes.matching = `${half}${need} Bold lines match ${pairs.length} of ${kept.length}. ${verdict}`;
  }
  return layers;
}
