/** What the screens of an import share. */
import type {
  Column,
  ImportOptions,
  ImportSummary,
  ListCorrections,
  OfferedPager,
  Refusal,
  TableKind,
  TableLayout,
} from "../lib/bindings";
import { t } from "../lib/i18n.svelte";

/** The endings that a file dialog offers. The content decides how a file is read. */
export const tableExtensions = "xlsx xls ods csv tsv txt json geojson kml kmz gpx gpkg zip".split(" ");

/** The reference systems that can be chosen for coordinates that name none. */
export const systems: [epsg: number, name: string][] = [
  [25832, "UTM 32"],
  [25833, "UTM 33"],
  [31466, "Gauß-Krüger 2"],
  [31467, "Gauß-Krüger 3"],
  [31468, "Gauß-Krüger 4"],
  [31469, "Gauß-Krüger 5"],
  [3857, "Web Mercator"],
  [3035, "LAEA Europe"],
];

/** What one sheet of a workbook can hold. */
export const sheetKinds = ["sirens", "pagers", "loops", "areas", "senders"] as const;

export type Corrections = [index: number, column: Column][];

export function noOptions(): ImportOptions {
  return {
    sheet: null,
    columns: [],
    gssi: null,
    utm_zone: null,
    epsg: null,
    keep_columns: false,
    create_loops: false,
    sheets: [],
    decisions: {},
    prefer: null,
    district_key: null,
    members: {},
  };
}

export function noCorrections(): ListCorrections {
  return { sheet: null, columns: [] };
}

/** Without a column, the one at this index goes back to what was detected. */
export function corrected(corrections: Corrections, index: number, column: Column | null): Corrections {
  const others = corrections.filter(([at]) => at !== index);
  return column ? [...others, [index, column]] : others;
}

/** What a column of this table can be, with its label. */
export function offeredIn({ offered }: TableLayout): [Column, string][] {
  return offered.map((column) => [column, t(`column-${column}`)]);
}

const tables = ["xlsx", "csv"];

/** The kinds of export, each with its formats. */
export const offers: { kind: TableKind; formats: string[]; hasTemplate?: true }[] = [
  { kind: "sirens", formats: [...tables, "geojson"], hasTemplate: true },
  { kind: "pagers", formats: tables, hasTemplate: true },
  { kind: "loops", formats: tables, hasTemplate: true },
  { kind: "areas", formats: tables, hasTemplate: true },
  { kind: "senders", formats: tables, hasTemplate: true },
  { kind: "work-list", formats: tables },
  { kind: "pager-loops", formats: tables },
  { kind: "addresses", formats: tables },
  { kind: "boundaries", formats: ["geojson"] },
];

/** What the window's foot says after an import. */
export function importedText({ added, changed, totals, questions }: ImportSummary): string {
  const sentences = [t("import-done", { added, changed })];
  const hasNewDevices = totals.some(({ kind, added }) => added && (kind === "siren" || kind === "pager"));
  if (hasNewDevices) sentences.push(t("import-then-set-up"));
  const waiting = questions.filter((question) => question.case === "new" && !question.answer);
  if (waiting.length) sentences.push(t("members-still-without", { names: waiting.map(({ holder }) => holder ?? "") }));
  return sentences.join(" ");
}

/** A refused row with its place and cause. */
export function refusalText({ sheet, ...refusal }: Refusal): string {
  if (!refusal.row) return t("import-file-refused", { path: sheet ?? "", cause: refusal.cause });
  const note = t("import-refusal", { ...refusal });
  return sheet === null ? note : t("import-in-sheet", { sheet, note });
}

/** A spare pager with the unit in which it lies. */
export function offeredPagerText({ id, unit }: OfferedPager): string {
  return unit ? t("members-spare-of", { id, unit }) : t("members-spare", { id });
}
