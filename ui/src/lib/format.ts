/** Numbers, dates and keys as people read them. */
import type { RecordKey } from "./bindings";
import { locale } from "./i18n.svelte";

const region = (): string => (locale.language === "de" ? "de-DE" : "en-GB");

export const moment = (iso: string): string =>
  new Date(iso).toLocaleString(region(), { dateStyle: "medium", timeStyle: "short" });

export const day = (iso: string): string =>
  new Date(iso).toLocaleDateString(region(), { dateStyle: "medium", timeZone: "UTC" });

export const decimal = (value: number): string =>
  value.toLocaleString(region(), { maximumFractionDigits: 7, useGrouping: false });

export const hex = (value: number): string => value.toString(16).toUpperCase().padStart(4, "0");

export function keyText(key: RecordKey): string {
  if (key.kind === "district") return "";
  if (key.kind === "loop") return `${key.key.sub} (${key.key.gssi})`;
  return key.kind === "waiver" ? key.key.rule : String(key.key);
}

export const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
