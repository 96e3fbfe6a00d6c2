/** Stored fields and their values, as the history and previews show them. */
import { choices, type JsonValue } from "./bindings";
import { decimal } from "./format";
import { knows, t } from "./i18n.svelte";

const CODED = ["kind", "level", "programme", "programmes", "state", "status", "use", "exempt_unit", "item"];
const labels = new Map<string, string>(
  Object.values(choices)
    .flat()
    .map(([code, label]) => [code, label]),
);
const LONGEST = 300;

export function fieldName(path: string): string {
  const name = path.split(".").at(-1) ?? path;
  const id = [`field-${name}`, `site-${name}`, `loss-${name}`, `signal-${name}`].find(knows);
  return id ? t(id) : name;
}

export function valueText(field: string, value: JsonValue | undefined): string {
  if (value === null || value === undefined) return "–";
  if (typeof value === "boolean") return t(value ? "word-yes" : "word-no");
  if (typeof value === "number") return decimal(value);
  if (typeof value === "string") {
    const label = CODED.includes(field) && labels.get(value);
    return label ? t(label) : value;
  }
  const parts = Array.isArray(value)
    ? value.map((item) => valueText(field, item))
    : Object.entries(value).map(([name, item]) => `${fieldName(name)} ${valueText(name, item)}`);
  const words = parts.join(Array.isArray(value) ? "; " : ", ") || "–";
  return words.length > LONGEST ? `${words.slice(0, LONGEST)} …` : words;
}
