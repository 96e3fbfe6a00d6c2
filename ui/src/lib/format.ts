/** Numbers, dates and keys as people read them. */
import type { JsonValue, RecordKey, RecordKind } from "./bindings";
import { locale, t } from "./i18n.svelte";

const region = (): string => (locale.language === "de" ? "de-DE" : "en-GB");

export const moment = (iso: string): string =>
  new Date(iso).toLocaleString(region(), { dateStyle: "medium", timeStyle: "short" });

export const day = (iso: string): string =>
  new Date(iso).toLocaleDateString(region(), { dateStyle: "medium", timeZone: "UTC" });

/** A stored day as a field shows it. What is still being typed stays as it is. */
export function dayAsTyped(value: string): string {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(value) ?? [];
  return day ? t("day", { year, month, day }) : value;
}

export const decimal = (value: number): string =>
  value.toLocaleString(region(), { maximumFractionDigits: 7, useGrouping: false });

/** A count with its thousands marked. */
export const grouped = (count: number): string => count.toLocaleString(region());

export const hex = (value: number): string => value.toString(16).toUpperCase().padStart(4, "0");

export function keyText(key: RecordKey): string {
  if (key.kind === "district") return "";
  if (key.kind === "loop") return `${key.key.sub} (${key.key.gssi})`;
  return key.kind === "waiver" ? key.key.rule : String(key.key);
}

/** A key as it stands in another record's field, and the way back. */
export const bareKey = (key: RecordKey): JsonValue => ("key" in key ? key.key : null);
export const keyOf = (kind: RecordKind, key: JsonValue): RecordKey => ({ kind, key }) as RecordKey;

export const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
