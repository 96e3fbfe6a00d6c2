/** The cell that the keys act on, and the cells that are picked. Both are held by record and column, never by place. */
/* eslint-disable svelte/prefer-svelte-reactivity -- The picks are replaced as a whole. */
import { same } from "../../lib/format";
import type { Row, Rows } from "./rows.svelte";

/** Where a cell is drawn at the moment. The line for new records follows the last row. */
export interface Place {
  row: number;
  column: number;
}

/** The picked cells of one row. */
export interface Pick {
  row: Row;
  columns: string[];
}

/** Some rows with the same columns in each. The rows need not be neighbours. */
export interface Block {
  rows: Row[];
  columns: string[];
}

interface Cell {
  row: Row | "new" | undefined;
  column: string | undefined;
}

export class Cursor {
  #cell = $state.raw<Cell>({ row: undefined, column: undefined });
  /** The other corner of a range. */
  #anchor: Cell = { row: undefined, column: undefined };
  #picked = $state.raw(new Map<Row, string[]>());

  constructor(
    private readonly rows: Rows,
    /** The ids of the columns that are shown. */
    private readonly columns: () => string[],
  ) {}

  /** Its row is -1 while no cell is chosen. */
  readonly place: Place = $derived.by(() => this.#placeOf(this.#cell));
  readonly isPlaced = $derived(this.place.row >= 0);
  readonly isOnNewLine = $derived(this.#cell.row === "new");
  readonly row: Row | undefined = $derived.by(() => this.rows.all[this.place.row]);

  /** From the top down, and only what is shown. */
  readonly picks: Pick[] = $derived.by(() => {
    const picks: (Pick & { place: number })[] = [];
    for (const [row, picked] of this.#picked) {
      const place = this.rows.placeOf(row);
      if (place !== undefined) picks.push({ row, place, columns: this.columns().filter((id) => picked.includes(id)) });
    }
    return picks.sort((a, b) => a.place - b.place);
  });

  /** Undefined if nothing is picked, or the picks make no block. */
  readonly block: Block | undefined = $derived.by(() => {
    const columns = this.picks[0]?.columns;
    if (!columns?.length || this.picks.some((pick) => !same(pick.columns, columns))) return undefined;
    return { rows: this.picks.map(({ row }) => row), columns };
  });

  moveTo(place: Place): void {
    this.#anchor = this.#cell = this.#cellAt(place);
    this.#pickRange(place, place);
  }

  /** Picks all from the anchor to `place`. */
  extendTo(place: Place): void {
    const anchor = this.#placeOf(this.#anchor);
    if (anchor.row < 0 || this.#anchor.row === "new") return this.moveTo(place);
    this.#cell = this.#cellAt(place);
    this.#pickRange(anchor, place);
  }

  /** Adds a cell to the picks, or takes it out. */
  toggle(place: Place): void {
    const { row, column } = (this.#anchor = this.#cell = this.#cellAt(place));
    if (!row || row === "new" || !column) return;
    const picked = new Map(this.#picked);
    const before = picked.get(row) ?? [];
    const after = before.includes(column) ? before.filter((id) => id !== column) : [...before, column];
    if (after.length) picked.set(row, after);
    else picked.delete(row);
    this.#picked = picked;
  }

  /** Follows a selection that was made elsewhere, and tells whether it differs from the picks. */
  adopt(selected: Row[]): boolean {
    if (selected.length === this.#picked.size && selected.every((row) => this.#picked.has(row))) return false;
    const column = this.columns()[this.place.column];
    const row = selected.length === 1 ? selected[0] : selected.find((row) => row === this.#cell.row);
    this.#anchor = this.#cell = { row, column };
    this.#picked = new Map(selected.map((row) => [row, this.#picked.get(row) ?? (column ? [column] : [])]));
    return true;
  }

  isAt({ row, column }: Place): boolean {
    return this.place.row === row && this.place.column === column;
  }

  pickedIn(row: Row): string[] | undefined {
    return this.#picked.get(row);
  }

  #pickRange(from: Place, to: Place): void {
    const rows = between(this.rows.all, from.row, to.row);
    const columns = between(this.columns(), from.column, to.column);
    this.#picked = new Map(rows.map((row) => [row, columns]));
  }

  #cellAt({ row, column }: Place): Cell {
    return { row: this.rows.all[row] ?? "new", column: this.columns()[column] };
  }

  #placeOf({ row, column }: Cell): Place {
    const place = row === "new" ? this.rows.all.length : row && this.rows.placeOf(row);
    return { row: place ?? -1, column: Math.max(0, this.columns().indexOf(column ?? "")) };
  }
}

function between<T>(all: T[], one: number, other: number): T[] {
  return all.slice(Math.min(one, other), Math.max(one, other) + 1);
}
