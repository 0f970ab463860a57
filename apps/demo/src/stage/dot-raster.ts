import type { PointSet } from "@discgeom/geom-primitives";
import type { Pen } from "./pen";

/** Writes dots straight to pixels, since a canvas path of 100,000 marks takes many frames. */
export class DotRaster {
  private readonly canvas: HTMLCanvasElement = document.createElement("canvas");
  private image: ImageData = new ImageData(1, 1);

  draw(pen: Pen, layers: { at: PointSet; color: string }[], size: number): void {
    const { lens, context } = pen;
    const [width, height] = [Math.ceil(lens.width), Math.ceil(lens.height)];
    if (this.image.width !== width || this.image.height !== height) {
      this.image = new ImageData(width, height);
      Object.assign(this.canvas, { width, height });
    }
    const pixels = new Uint32Array(this.image.data.buffer).fill(0);
    for (const [layer, { at, color }] of layers.entries()) {
      const packed = pack(color, context);
      for (let i = 0; i < at.x.length; i++) {
        const left = at.x[i] - (size - 1) / 2;
        const top = at.y[i] - (size - 1) / 2;
        if (!(left >= 0 && top >= 0 && left < width - size && top < height - size)) continue;
        for (let row = top | 0; row < (top | 0) + size; row++) {
          for (let column = left | 0; column < (left | 0) + size; column++) {
            // Where both sets fall, a hash of the 2 × 2 block picks one, so that neither buries the other.
            const index = row * width + column;
            const block = (row >> 1) * width + (column >> 1);
            if (pixels[index] === 0 || Math.imul(block, Math.imul(block, 0x9e3779b1)) >>> 31 === layer)
              pixels[index] = packed;
          }
        }
      }
    }
    this.canvas.getContext("2d")?.putImageData(this.image, 0, 0);
    context.globalAlpha = 1;
    context.drawImage(this.canvas, 0, 0);
  }
}

function pack(color: string, context: CanvasRenderingContext2D): number {
  // The canvas gives any opaque color back as #rrggbb.
  context.fillStyle = color;
  const rgb = Number.parseInt(String(context.fillStyle).slice(1), 16);
  return new Uint32Array(Uint8Array.of(rgb >> 16, rgb >> 8, rgb, 255).buffer)[0];
}
