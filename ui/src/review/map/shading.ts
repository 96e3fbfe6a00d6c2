/** Draws the sirens' ranges, and where people live. */
import type { Hearing } from "../../lib/bindings";

export interface Circle {
  x: number;
  y: number;
  radius: number;
  counts: boolean;
}

/** Cells of one colour. They are projected once, so that a redraw only scales them. */
export interface Patch {
  hearing: Hearing;
  opacity: number;
  /** The centre's x and y and the side of each, in pixels at zoom 0. */
  squares: number[];
}

/** How pixels at zoom 0 become pixels on the canvas. */
export interface View {
  scale: number;
  left: number;
  top: number;
  width: number;
  height: number;
}

/** In pixels, so that a lone farm shows at any zoom. */
const SMALLEST_SIDE = 2;

/** The more people a cell has, the stronger its colour. */
export const opacityFor = (people: number): number => (people >= 30 ? 1 : people >= 10 ? 0.78 : 0.55);

export function shade(pen: CanvasRenderingContext2D, view: View, circles: Circle[], patches: Patch[]): void {
  const style = getComputedStyle(pen.canvas);
  pen.save();
  for (const { x, y, radius, counts } of circles) {
    if (x < -radius || y < -radius || x > view.width + radius || y > view.height + radius) continue;
    pen.fillStyle = pen.strokeStyle = style.getPropertyValue(counts ? "--accent" : "--muted");
    pen.setLineDash(counts ? [] : [4, 3]);
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.globalAlpha = 0.09;
    if (counts) pen.fill();
    pen.globalAlpha = 0.7;
    pen.stroke();
  }
  for (const { hearing, opacity, squares } of patches) {
    pen.fillStyle = style.getPropertyValue(`--people-${hearing}`);
    pen.globalAlpha = opacity;
    fillSquares(pen, view, squares);
  }
  pen.restore();
}

function fillSquares(pen: CanvasRenderingContext2D, view: View, squares: number[]): void {
  for (let index = 0; index < squares.length; index += 3) {
    const side = Math.max(SMALLEST_SIDE, Math.round((squares[index + 2] ?? 0) * view.scale));
    const x = Math.round((squares[index] ?? 0) * view.scale - view.left - side / 2);
    const y = Math.round((squares[index + 1] ?? 0) * view.scale - view.top - side / 2);
    if (x > -side && y > -side && x < view.width && y < view.height) pen.fillRect(x, y, side, side);
  }
}
