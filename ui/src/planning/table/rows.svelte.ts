/**
 * The rows of a table, each standing for one record.
 *
 * The window holds their order, and changes it only when the user sorts or filters. Whatever acts on a row names its
 * record, so neither an edit nor a colleague can move another record under the cursor.
 */
/* eslint-disable svelte/prefer-svelte-reactivity -- These maps are made anew and never changed. */
import type { Argument, GroupStart, ListOrder, ListPage, RecordKey, Severity } from "../../lib/bindings";
import { same } from "../../lib/format";

/** Text that the user has typed into a cell. The cell shows it until the row has been fetched with it. */
export interface Entry {
  readonly typed: string;
  /** The revision that holds it, once it is saved. */
  readonly savedIn?: number;
  readonly isRefused?: boolean;
}

const idOf = (key: RecordKey): string => JSON.stringify(key);

export class Row {
  /** It follows the record when that is renamed. */
  key: RecordKey;
  /** By column. They are fetched when the row comes into view. */
  cells = $state.raw<Partial<Record<string, Argument>>>({});
  severity = $state<Severity | null>(null);
  /** The revision that the cells are from. */
  revision = $state(-1);
  /** The severity, and the cells that come from the check, are from an earlier revision. */
  isRechecking = $state(false);
  entries = $state.raw<Partial<Record<string, Entry>>>({});

  constructor(key: RecordKey) {
    this.key = $state.raw(key);
  }

  /** What was typed into this column, unless the cells say it by now. */
  entryIn(column: string): Entry | undefined {
    const entry = this.entries[column];
    return entry?.savedIn !== undefined && entry.savedIn <= this.revision ? undefined : entry;
  }

  enter(column: string, entry: Entry | undefined): void {
    this.entries = { ...this.entries, [column]: entry };
  }
}

export class Rows {
  all = $state.raw<Row[]>([]);
  /** How many records of this kind there are. Undefined until the first order has arrived. */
  inDistrict = $state<number>();
  /** Sorting and filtering again would give other rows, or other places. */
  isOutOfOrder = $state(false);
  /** Counts the times that the rows were given new places. */
  sortings = $state(0);
  /** The name of the group that each row was sorted into. */
  #groupNames = $state.raw(new Map<Row, string>());
  readonly #places = $derived(new Map(this.all.map((row, place) => [row, place])));
  readonly #byId = $derived(new Map(this.all.map((row) => [idOf(row.key), row])));

  /** For each place, the group that it lies in. Neighbours in one group share the object. */
  readonly groups: GroupStart[] = $derived.by(() => {
    const groups: GroupStart[] = [];
    for (const row of this.all) {
      const [name, above] = [this.#groupNames.get(row) ?? "", groups.at(-1)];
      const group = above?.name === name ? above : { name, rows: 0 };
      group.rows++;
      groups.push(group);
    }
    return groups;
  });

  placeOf(row: Row): number | undefined {
    return this.#places.get(row);
  }

  find(key: RecordKey): Row | undefined {
    return this.#byId.get(idOf(key));
  }

  rename(from: RecordKey, to: RecordKey): void {
    const row = this.find(from);
    if (row) row.key = to;
  }

  /** Shows exactly the records of `order`, in its order. */
  sort(order: ListOrder): void {
    this.all = order.keys.map((key) => this.find(key) ?? new Row(key));
    this.#groupNames = groupNamesOf(this.all, order);
    this.inDistrict = order.keys.length + order.filtered_out.length;
    this.isOutOfOrder = false;
    this.sortings++;
  }

  /**
   * Takes in the records that were added or deleted, and leaves every other row where it is.
   *
   * A new record goes to the end. If a record has gone too, the new one takes its place, since that is how an undone
   * rename looks. It is another row all the same, so the cursor does not pass to it.
   */
  follow(order: ListOrder): void {
    const sorted = order.keys.map((key) => this.find(key) ?? new Row(key));
    const existing = new Set([...sorted, ...order.filtered_out.map((key) => this.find(key))]);
    const added = sorted.filter((row) => !this.#places.has(row));
    const names = groupNamesOf(sorted, order);
    if (added.length || this.all.some((row) => !existing.has(row))) {
      const waiting = added.values();
      const kept = this.all.flatMap((row) => (existing.has(row) ? row : (waiting.next().value ?? [])));
      this.all = [...kept, ...waiting];
      this.#groupNames = new Map([...names, ...this.#groupNames]);
    }
    this.inDistrict = order.keys.length + order.filtered_out.length;
    this.isOutOfOrder =
      sorted.length !== this.all.length ||
      sorted.some((row, place) => row !== this.all[place] || names.get(row) !== this.#groupNames.get(row));
  }

  /** Gives the rows their cells. Equal ones are left alone, so that an edit redraws only what it changed. */
  fill(page: ListPage): void {
    for (const { key, cells, severity } of page.rows) {
      const row = this.find(key);
      if (!row) continue;
      const byColumn = Object.fromEntries(page.headings.map(({ id }, column) => [id, cells[column]]));
      if (!same(byColumn, row.cells)) row.cells = byColumn;
      row.severity = severity;
      row.revision = page.revision;
      row.isRechecking = page.rechecking;
    }
  }
}

function groupNamesOf(sorted: Row[], { groups }: ListOrder): Map<Row, string> {
  const names = groups.flatMap(({ name, rows }) => Array<string>(rows).fill(name));
  return new Map(groups.length ? sorted.map((row, place) => [row, names[place] ?? ""]) : []);
}
