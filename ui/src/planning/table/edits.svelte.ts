/**
 * Saves what is typed, pasted and filled into a table.
 *
 * Nothing here makes the user wait: a cell shows its text at once, and the saves are queued. So a refusal arrives when
 * the cursor has moved on. It must not fetch the cursor back, or the keys that follow would go to the wrong record.
 */
import { onDestroy } from "svelte";
import { asError, save } from "../../lib/api";
import type { AppError, CellRange, ListBlock, ListHeading, ListQuery, RecordKey } from "../../lib/bindings";
import { keyText, same } from "../../lib/format";
import { t } from "../../lib/i18n.svelte";
import { session } from "../../lib/session.svelte";
import type { Block, Pick } from "./cursor.svelte";
import type { Entry, Row } from "./rows.svelte";

export interface Refusal {
  error: AppError;
  /** The cell that still shows the refused text, if it was typed into one. */
  cell?: { row: Row; column: string };
}

const OF_ONE_CELL: Partial<Record<string, string>> = {
  "table-at-cell": "table-cell-not-saved",
  "table-at-row": "table-row-not-saved",
};

/** A block by its records' present keys. */
export const keysOf = ({ rows, columns }: Block): ListBlock => ({ keys: rows.map(({ key }) => key), columns });

export class Edits {
  /** Each stays until its cell is typed again, or the user discards it. */
  refusals = $state.raw<Refusal[]>([]);
  /** How many changes are queued or being saved. */
  unsaved = $state(0);
  #hasLeftTable = false;

  constructor(
    private readonly query: () => ListQuery,
    private readonly onrename: (from: RecordKey, to: RecordKey) => void,
  ) {
    onDestroy(() => {
      this.#hasLeftTable = true;
      const [first] = this.refusals;
      // The refused text goes with the table, so the next screen says it once more.
      if (first) setTimeout(() => this.#refuse(first));
    });
  }

  async type(row: Row, column: string, typed: string): Promise<void> {
    const entry = { typed };
    const error = await this.#set([{ row, columns: [column] }], entry);
    if (!error || row.entries[column] !== entry) return;
    row.enter(column, { typed, isRefused: true });
    this.#refuse({ error, cell: { row, column } });
  }

  async fill(picks: Pick[], typed: string): Promise<void> {
    const entry = { typed };
    this.#beginBlockChange();
    const error = await this.#set(picks, entry);
    if (!error) return;
    replaceEntry(picks, entry, undefined);
    this.#refuse({ error });
  }

  /** Who types on without looking must find out later that this text went nowhere. */
  refuseReadOnly(row: Row, { id: column, label }: ListHeading): void {
    if (this.refusalsIn([{ row, columns: [column] }]).length) return;
    const args = { record: keyText(row.key), column: label, cause: { id: "table-read-only", args: {} } };
    const error: AppError = { kind: "refused", text: { id: "table-at-cell", args }, advice: null };
    this.#refuse({ error, cell: { row, column } });
  }

  /** `target` is all that the text may reach, and `range` the picked part of it. */
  paste(target: Block, range: CellRange, clipboard: string, addsRows: boolean): Promise<void> {
    const query = this.query();
    const input = () => ({ query, block: keysOf(target), range, clipboard, adds_rows: addsRows });
    return this.#changeBlock(save("paste_cells", input, (keys) => this.#follow(target.rows, keys)));
  }

  /** Copies the block's first row into the others. */
  fillDown(block: Block): Promise<void> {
    const query = this.query();
    const input = () => ({ query, block: keysOf(block) });
    return this.#changeBlock(save("fill_down", input, (keys) => this.#follow(block.rows, keys)));
  }

  /** The cells show what is stored again. */
  discard(refusals: Refusal[]): void {
    for (const { cell } of refusals) cell?.row.enter(cell.column, undefined);
    this.refusals = this.refusals.filter((refusal) => !refusals.includes(refusal));
  }

  refusalsIn(picks: Pick[]): Refusal[] {
    return this.refusals.filter(
      ({ cell }) => cell && picks.some(({ row, columns }) => row === cell.row && columns.includes(cell.column)),
    );
  }

  /** Gives the cells one text, and returns the error if that is refused. */
  async #set(picks: Pick[], entry: Entry): Promise<AppError | undefined> {
    const { language } = this.query();
    const { typed } = entry;
    this.discard(this.refusalsIn(picks));
    for (const { row, columns } of picks) for (const column of columns) row.enter(column, entry);
    const input = () => ({
      rows: picks.map(({ row, columns }) => ({ key: row.key, cells: columns.map((column) => ({ column, typed })) })),
      language,
    });
    const rows = picks.map(({ row }) => row);
    const error = await this.#attempt(save("set_cells", input, (keys) => this.#follow(rows, keys)));
    if (error) return error;
    replaceEntry(picks, entry, { typed, savedIn: session.status?.revision ?? 0 });
    if (picks.some(({ row, columns }) => row.key.kind === "siren" && columns.includes("ags")))
      session.message = { words: t("table-ags-for-all") };
    return undefined;
  }

  async #changeBlock(saved: Promise<RecordKey[]>): Promise<void> {
    this.#beginBlockChange();
    const error = await this.#attempt(saved);
    if (error) this.#refuse({ error });
    else session.message = { words: t("table-pasted", { count: (await saved).length }) };
  }

  /** The user tries again, or does something else, so the last refusal of a block has had its say. */
  #beginBlockChange(): void {
    this.discard(this.refusals.filter(({ cell }) => !cell));
  }

  async #attempt(saved: Promise<unknown>): Promise<AppError | undefined> {
    session.dismissError();
    this.unsaved++;
    const error = await saved.then(() => undefined, asError);
    await session.refresh();
    this.unsaved--;
    return error;
  }

  #refuse({ error, cell }: Refusal): void {
    // "Nothing was changed" is true of a paste, but the cells that were typed around this one are saved.
    const id = cell ? (OF_ONE_CELL[error.text.id] ?? error.text.id) : error.text.id;
    const refusal = { cell, error: { ...error, text: { ...error.text, id } } };
    if (this.#hasLeftTable) session.message = { error: refusal.error };
    else this.refusals = [...this.refusals, refusal];
  }

  /** `keys` are those of `rows` after a save, which may have renamed them. */
  #follow(rows: Row[], keys: RecordKey[]): void {
    for (const [place, row] of rows.entries()) {
      const [from, to] = [row.key, keys[place]];
      if (!to || same(from, to)) continue;
      row.key = to;
      this.onrename(from, to);
    }
  }
}

/** A cell that was typed again meanwhile keeps its newer text. */
function replaceEntry(picks: Pick[], entry: Entry, by: Entry | undefined): void {
  for (const { row, columns } of picks) {
    for (const column of columns) if (row.entries[column] === entry) row.enter(column, by);
  }
}
