/** Where the user is. */
import type { RecordKey, RecordKind, TableKind } from "./bindings";

/** The side bar's screens and their tabs. A tab that is named after a kind of record lists that kind. */
export const screens = {
  overview: ["readiness", "findings", "district", "setup"],
  sirens: ["siren", "parameter-set", "controller-type", "municipality"],
  pagers: ["by-unit", "pager", "profile", "matrix", "work-list", "unit"],
  alerting: ["area", "loop", "group", "sender", "whitelist", "space", "converter"],
  commissioning: ["controller", "manual", "radio", "bench", "site", "report", "proof", "monitor"],
  map: ["map"],
  rehearsal: ["alarm", "warntag"],
  operation: ["real-alarms", "faults", "due", "dispatch"],
  exchange: ["import", "export", "form", "handover"],
  history: ["changes", "backups", "privacy"],
} as const;

export type Screen = keyof typeof screens;
export type Tab = (typeof screens)[Screen][number];

/** Narrows a list to some records, with the words that say which. */
export interface Narrowing {
  label: string;
  only?: RecordKey[];
  using?: RecordKey;
}

class Navigation {
  tab = $state<Tab>("readiness");
  selected = $state.raw<Partial<Record<RecordKind, RecordKey[]>>>({});
  narrowing = $state.raw<Narrowing>();
  /** The field that a finding leads to, until its editor has taken the focus. */
  field = $state<string>();
  /** The list that the user chose to set the district up from, until it is imported. */
  list = $state("");
  /** The set-up is to ask for a list, though the district has devices already. */
  wantsAnotherList = false;
  /** What the user wants to import, until that page has opened. */
  importKind: TableKind | undefined;
  /** Whether the selection's form stands beside its table. */
  showsForm = $state(true);
  readonly screen = $derived(
    (Object.keys(screens) as Screen[]).find((name) => screens[name].some((tab) => tab === this.tab)) ?? "overview",
  );
  readonly siren = $derived.by(() => {
    const key = this.selected.siren?.[0];
    return key?.kind === "siren" ? key.key : undefined;
  });

  go(tab: Tab, narrowing?: Narrowing): void {
    this.tab = tab;
    this.narrowing = narrowing;
  }

  select(kind: RecordKind, keys: RecordKey[]): void {
    this.selected = { ...this.selected, [kind]: keys };
  }

  reveal(key: RecordKey, field?: string | null): void {
    this.select(key.kind, [key]);
    this.field = field ?? undefined;
    this.showsForm = true;
    if (key.kind === "boundary") this.go("map");
    else if (key.kind === "waiver") this.go("findings");
    else this.go(key.kind);
  }

  setUpFrom(list: string): void {
    this.list = list;
    this.go("setup");
  }

  setUpFromAnotherList(): void {
    this.wantsAnotherList = true;
    this.go("setup");
  }

  importAs(kind: TableKind): void {
    this.importKind = kind;
    this.go("import");
  }

  reset(): void {
    this.selected = {};
    this.list = "";
    this.go("readiness");
  }
}

export const navigation = new Navigation();
