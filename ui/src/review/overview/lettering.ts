/** Draws the sirens' signs on a map, and the names of places where they cover nothing. */

interface Point {
  x: number;
  y: number;
}
export interface Sign extends Point {
  sign: string;
  tone: string;
  selected: boolean;
}
/** A rectangle by its centre. */
interface Box extends Point {
  width: number;
  height: number;
}
export interface Place extends Box {
  name: string;
}

const LINE = 16;
const FADED = 0.4;
/** In pixels. Signs shrink between these as more of them share the view. */
const LARGEST = 20;
const SMALLEST = 10;

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) * 2 < a.width + b.width && Math.abs(a.y - b.y) * 2 < a.height + b.height;

/** Where a name of that width fits in its place, as near the middle as can be. */
function spotFor(place: Box, width: number, taken: Box[]): Box | undefined {
  if (width > place.width) return undefined;
  const offsets = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((steps) => [-steps, steps]).map((steps) => (steps * LINE) / 2);
  return offsets
    .filter((offset) => Math.abs(offset) * 2 + LINE < place.height)
    .map((offset) => ({ x: place.x, y: place.y + offset, width, height: LINE }))
    .find((spot) => !taken.some((other) => overlap(spot, other)));
}

export function letter(canvas: HTMLCanvasElement, size: Point, signs: Sign[], places: Place[]): void {
  Object.assign(canvas, { width: size.x * devicePixelRatio, height: size.y * devicePixelRatio });
  Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
  const pen = canvas.getContext("2d");
  if (!pen) return;
  const style = getComputedStyle(canvas);
  pen.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(pen, { textAlign: "center", textBaseline: "middle" });

  const inView = ({ x, y }: Point): boolean => x >= 0 && y >= 0 && x <= size.x && y <= size.y;
  const shown = signs.filter(inView);
  const hasSelection = signs.some((sign) => sign.selected);
  const side = Math.max(SMALLEST, Math.min(LARGEST, Math.min(size.x, size.y) / Math.sqrt(shown.length) / 2));
  pen.font = `${side}px ${style.fontFamily}`;
  for (const tone of new Set(shown.map((sign) => sign.tone))) {
    pen.fillStyle = style.getPropertyValue(`--${tone}`);
    for (const { sign, x, y, selected } of shown.filter((other) => other.tone === tone)) {
      pen.globalAlpha = hasSelection && !selected ? FADED : 1;
      pen.fillText(sign, x, y);
    }
  }
  pen.globalAlpha = 1;
  pen.strokeStyle = style.getPropertyValue("--accent");
  pen.lineWidth = 2;
  for (const { x, y } of shown.filter((sign) => sign.selected)) {
    pen.beginPath();
    pen.arc(x, y, side * 0.65, 0, 2 * Math.PI);
    pen.stroke();
  }

  pen.font = `13px ${style.fontFamily}`;
  pen.fillStyle = style.getPropertyValue("--muted");
  const taken: Box[] = shown.map(({ x, y }) => ({ x, y, width: side, height: side }));
  for (const place of places.filter(inView)) {
    const spot = spotFor(place, pen.measureText(place.name).width, taken);
    if (!spot) continue;
    pen.fillText(place.name, spot.x, spot.y);
    taken.push(spot);
  }
}
