/** The cell that the keys act on, and the range that reaches from the anchor to it. */
import type { CellRange } from "../../lib/bindings";

export interface Cell {
  row: number;
  column: number;
}

export class Cursor {
  /** Its row is -1 until a cell is chosen. */
  cell = $state.raw<Cell>({ row: -1, column: 0 });
  anchor = $state.raw<Cell>({ row: -1, column: 0 });
  readonly isPlaced = $derived(this.cell.row >= 0);
  readonly range: CellRange = $derived({
    row: Math.min(this.cell.row, this.anchor.row),
    column: Math.min(this.cell.column, this.anchor.column),
    rows: Math.abs(this.cell.row - this.anchor.row) + 1,
    columns: Math.abs(this.cell.column - this.anchor.column) + 1,
  });

  moveTo(cell: Cell, extend = false): void {
    if (!extend || !this.isPlaced) this.anchor = cell;
    this.cell = cell;
  }

  lift(): void {
    this.moveTo({ row: -1, column: this.cell.column });
  }

  isAt({ row, column }: Cell): boolean {
    return this.cell.row === row && this.cell.column === column;
  }

  covers({ row, column }: Cell): boolean {
    const { range } = this;
    const coversRow = row >= range.row && row < range.row + range.rows;
    return coversRow && column >= range.column && column < range.column + range.columns;
  }
}
