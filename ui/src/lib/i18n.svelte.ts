/** Puts messages into words, from the catalogues that the Rust side uses too. */
import { FluentBundle, FluentNumber, FluentResource } from "@fluent/bundle";
import type { Argument, Language } from "./bindings";

const sources = import.meta.glob<string>("../../../locales/*/*.ftl", { query: "?raw", import: "default", eager: true });
const bundles: Partial<Record<Language, FluentBundle>> = {};

export const locale = $state<{ language: Language }>({ language: "de" });

function load(language: Language): FluentBundle {
  const bundle = new FluentBundle(language, { useIsolating: false });
  for (const [path, source] of Object.entries(sources)) {
    if (path.includes(`/${language}/`)) bundle.addResource(new FluentResource(source));
  }
  return bundle;
}

/** A message that names a flag, a rule's id or a part of the plan file has a twin whose id ends in `-in-window`. */
export function t(id: string, args: Record<string, Argument | undefined> = {}): string {
  const bundle = (bundles[locale.language] ??= load(locale.language));
  const pattern = (bundle.getMessage(`${id}-in-window`) ?? bundle.getMessage(id))?.value;
  if (!pattern) return `⟦${id}⟧`;
  const values = Object.entries(args).map(([name, value]) => [
    name,
    typeof value === "number" ? new FluentNumber(value, { useGrouping: false }) : say(value),
  ]);
  return bundle.formatPattern(pattern, Object.fromEntries(values), []);
}

export function say(value: Argument | null | undefined): string {
  if (value === null || value === undefined) return "";
  if (Array.isArray(value)) return value.map(say).join(", ");
  return typeof value === "object" ? t(value.id, value.args) : String(value);
}

export const knows = (id: string): boolean => (bundles[locale.language] ??= load(locale.language)).hasMessage(id);

/** A library's own words come as `detail`. The window's messages leave them out, but whoever gives support needs them. */
export function unsaidDetails(value: Argument): string[] {
  if (Array.isArray(value)) return value.flatMap(unsaidDetails);
  if (typeof value !== "object") return [];
  const { detail } = value.args;
  const isUnsaid = typeof detail === "string" && knows(`${value.id}-in-window`);
  return [...(isUnsaid ? [detail] : []), ...Object.values(value.args).flatMap((inner) => unsaidDetails(inner ?? ""))];
}
