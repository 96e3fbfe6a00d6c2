/** Draws the sirens' signs, the gaps' numbers, and every place's name where it covers least. */
import { readinessMarks, type ReadinessState } from "../../lib/bindings";
import type { Look } from "./scenes";

interface Point {
  x: number;
  y: number;
}
export interface Sign extends Point {
  look: Look;
  selected: boolean;
}
/** A rectangle by its centre. */
interface Box extends Point {
  width: number;
  height: number;
}
export interface Place extends Point {
  name: string;
}

const FADED = 0.4;
/** In pixels. Signs and names shrink between these as more of them share the view. */
const SIGN_SIZES = [8, 15] as const;
const NAME_SIZES = [9, 13] as const;
/** How far a gap's number stands above it. */
const STEM = 20;
/** The spots that a name may take, in lines below its own. */
const SHIFTS = [0, 1, -1, 2, -2];
/** A name on another name makes both unreadable, so that counts more than one on a sign. */
const NAME_WEIGHT = 20;

const shared = (distance: number, a: number, b: number): number => Math.max(0, (a + b) / 2 - Math.abs(distance));
const overlap = (a: Box, b: Box): number => shared(a.x - b.x, a.width, b.width) * shared(a.y - b.y, a.height, b.height);
const covered = (box: Box, others: Box[]): number => others.reduce((sum, other) => sum + overlap(box, other), 0);

export class Lettering {
  readonly #style: CSSStyleDeclaration;
  readonly #taken: Box[] = [];

  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly size: Point,
  ) {
    this.#style = getComputedStyle(pen.canvas);
    Object.assign(pen, { textAlign: "center", textBaseline: "middle", lineJoin: "round" });
  }

  signs(signs: Sign[]): void {
    const { pen } = this;
    const shown = signs.filter(this.#isInView);
    const hasSelection = signs.some((sign) => sign.selected);
    const side = this.#fontFor(shown.length * 25, SIGN_SIZES, "bold");
    for (const { look, x, y, selected } of shown) {
      pen.globalAlpha = hasSelection && !selected ? FADED : 1;
      if ("state" in look) this.#mark(look.state, { x, y }, side);
      else this.#write(look.sign, { x, y }, look.colour, side / 6);
      if (selected) this.#ring({ x, y }, side * 0.5 + 4, "accent", 2);
      this.#taken.push({ x, y, width: side * 1.5, height: side * 1.5 });
    }
    pen.globalAlpha = 1;
  }

  /** The largest is the first. */
  gaps(gaps: Point[]): void {
    const { pen } = this;
    pen.font = `bold 11px ${this.#style.fontFamily}`;
    for (const [index, { x, y }] of [...gaps.entries()].reverse()) {
      const head = { x, y: y - STEM };
      pen.fillStyle = this.#colour("ink");
      pen.fillRect(x - 0.5, head.y, 1, STEM);
      this.#ring(head, 8, "ink", 2);
      pen.fillStyle = this.#colour("paper");
      pen.fill();
      this.#write(String(index + 1), head, "ink", 1);
      this.#taken.push({ x, y: y - STEM / 2, width: 18, height: STEM + 18 });
    }
  }

  names(places: Place[]): void {
    const shown = places.filter(this.#isInView);
    const height = this.#fontFor(shown.length * 25, NAME_SIZES, "normal");
    const written: Box[] = [];
    for (const { name, x, y } of shown) {
      const { width } = this.pen.measureText(name);
      const spots = SHIFTS.map((lines) => {
        const box = { x, y: y + lines * height, width, height };
        return { box, covered: covered(box, this.#taken) + NAME_WEIGHT * covered(box, written) };
      });
      const { box } = spots.reduce((best, spot) => (spot.covered < best.covered ? spot : best));
      this.#write(name, box, "ink", 3);
      written.push(box);
    }
  }

  readonly #isInView = ({ x, y }: Point): boolean => x >= 0 && y >= 0 && x <= this.size.x && y <= this.size.y;

  #colour(tone: string): string {
    return this.#style.getPropertyValue(`--${tone}`);
  }

  /** Sets the font in which `count` letters would fill the view, and returns its size. */
  #fontFor(count: number, [least, most]: readonly [number, number], weight: string): number {
    const size = Math.round(Math.max(least, Math.min(most, Math.min(this.size.x, this.size.y) / Math.sqrt(count))));
    this.pen.font = `${weight} ${size}px ${this.#style.fontFamily}`;
    return size;
  }

  /** With a halo in the paper's colour, so that it can be read on anything. */
  #write(words: string, { x, y }: Point, tone: string, halo: number): void {
    Object.assign(this.pen, { strokeStyle: this.#colour("paper"), fillStyle: this.#colour(tone), lineWidth: halo });
    this.pen.strokeText(words, x, y);
    this.pen.fillText(words, x, y);
  }

  #mark(state: ReadinessState, { x, y }: Point, side: number): void {
    const { pen } = this;
    const { colour, shape, glyph } = readinessMarks[state];
    const outline = new Path2D(shape);
    pen.save();
    pen.translate(x - side / 2, y - side / 2);
    pen.scale(side / 16, side / 16);
    Object.assign(pen, { strokeStyle: this.#colour("paper"), fillStyle: colour, lineWidth: 3.5 });
    pen.stroke(outline);
    pen.fill(outline);
    Object.assign(pen, { strokeStyle: "#fff", lineWidth: 1.6, lineCap: "round" });
    pen.stroke(new Path2D(glyph));
    pen.restore();
  }

  #ring({ x, y }: Point, radius: number, tone: string, lineWidth: number): void {
    Object.assign(this.pen, { strokeStyle: this.#colour(tone), lineWidth });
    this.pen.beginPath();
    this.pen.arc(x, y, radius, 0, 2 * Math.PI);
    this.pen.stroke();
  }
}
