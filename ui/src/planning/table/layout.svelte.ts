/** How the user has arranged one table. It is remembered for each district, whose kept columns differ. */
import type { ListHeading, ListView, RecordKind } from "../../lib/bindings";

interface Arrangement {
  /** The columns that are shown, in their order. Without any, they are the usual ones but for the `hidden`. */
  columns: string[];
  hidden: string[];
  /** In pixels, by column. */
  widths: Record<string, number>;
  sortBy: string | null;
  descending: boolean;
  groupBy: string | null;
}

const NARROWEST = 48;
const USUAL_WIDTH = 150;
const WIDTHS: Record<string, number> = {
  id: 100,
  issi: 84,
  gssi: 84,
  sub: 124,
  hex: 64,
  mowas: 128,
  kind: 164,
  proof: 190,
  status: 110,
  address: 84,
  five_tone: 100,
  ags: 190,
  name: 230,
  site_name: 210,
  unit: 200,
  areas: 260,
  profiles: 240,
  programmes: 240,
  description: 280,
  registration: 240,
  "site.address": 220,
};

const usual = (): Arrangement => ({
  columns: [],
  hidden: [],
  widths: {},
  sortBy: null,
  descending: false,
  groupBy: null,
});

export class Layout {
  #arrangement = $state.raw(usual());
  readonly #storageKey: string;
  readonly columns = $derived(this.#arrangement.columns);
  readonly hidden = $derived(this.#arrangement.hidden);
  readonly sortBy = $derived(this.#arrangement.sortBy);
  readonly descending = $derived(this.#arrangement.descending);
  readonly groupBy = $derived(this.#arrangement.groupBy);

  constructor(district: string, kind: RecordKind) {
    this.#storageKey = `table ${kind} ${district}`;
    try {
      const stored = JSON.parse(localStorage.getItem(this.#storageKey) ?? "{}") as Partial<Arrangement>;
      this.#arrangement = { ...usual(), ...stored };
    } catch {
      // A table works without a memory.
    }
  }

  change(part: Partial<Arrangement>): void {
    this.#arrangement = { ...this.#arrangement, ...part };
    try {
      localStorage.setItem(this.#storageKey, JSON.stringify(this.#arrangement));
    } catch {
      // The change then lasts until the table is left.
    }
  }

  reset(): void {
    this.change(usual());
  }

  widthOf(column: string): number {
    return this.#arrangement.widths[column] ?? WIDTHS[column] ?? USUAL_WIDTH;
  }

  resize(column: string, width: number): void {
    this.change({ widths: { ...this.#arrangement.widths, [column]: Math.max(NARROWEST, Math.round(width)) } });
  }

  isHidden(column: string): boolean {
    return this.columns.length ? !this.columns.includes(column) : this.hidden.includes(column);
  }

  /** The columns that are shown, in their order. */
  shownOf(offered: ListHeading[]): ListHeading[] {
    if (this.columns.length) return this.columns.flatMap((id) => offered.find((column) => column.id === id) ?? []);
    return offered.filter(({ id, usual }) => usual && !this.hidden.includes(id));
  }

  /** Takes all of a view but its filters, which a table does not remember. */
  apply({ columns, sort_by, descending, group_by }: ListView): void {
    this.change({ columns, hidden: [], sortBy: sort_by, descending, groupBy: group_by });
  }
}
