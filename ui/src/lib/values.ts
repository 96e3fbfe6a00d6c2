/** Stored fields and their values, as the history and previews show them. */
import type { FieldChange, JsonValue, RecordKind } from "./bindings";
import { day, decimal, same } from "./format";
import { knows, t } from "./i18n.svelte";

/** For a field that holds a code, what its labels' ids start with. Those of `kind` and `status` follow the record. */
const LABELS: Record<string, string> = {
  card_kind: "card-kind",
  exempt_unit: "exempt-unit",
  item: "lost-item",
  level: "area-level",
  list: "file-list",
  mounting: "mounting",
  notation: "notation",
  part: "signal-part",
  programme: "programme",
  severity: "severity",
  programmes: "programme",
  radio_build: "radio-build",
  rows: "table",
  state: "state",
  table: "controller-table",
  triggering: "triggering",
  use: "group-use",
};
const LONGEST = 300;

const isObject = (value: JsonValue | undefined): value is { [name in string]: JsonValue } =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const last = (path: string): string => path.split(".").at(-1) ?? path;

/** A nested field's path has dots: `site.operator`. */
export function fieldName(kind: RecordKind, path: string): string {
  if (kind === "siren" && path === "name") return t("field-site_name");
  if (/^site\.attachments\.[^.]+$/.test(path)) return t("field-attachments");
  if (path.startsWith("kept_columns.")) return path.slice("kept_columns.".length);
  const name = last(path);
  if (path.startsWith("capacity.")) return t(`controller-table-${name}`);
  const ofSite = path.startsWith("site.") ? [`site-field-${name.replaceAll("_", "-")}`, `office-${name}`] : [];
  const id = [...ofSite, `field-${name}`, `loss-${name}`, `signal-${name}`, `programme-${name}`].find(knows);
  return id ? t(id) : name;
}

export function valueText(kind: RecordKind, path: string, value: JsonValue | undefined): string {
  if (value === null || value === undefined) return "–";
  if (typeof value === "boolean") return t(value ? "word-yes" : "word-no");
  if (typeof value === "number") return decimal(value);
  if (typeof value === "string") {
    const name = last(path);
    if (name === "rule" && knows(`rule-${value}`)) return t(`rule-${value}`);
    if (path === "file_layouts.kind") return t(`siren-kind-${value}`);
    if (path === "file_layouts.syntax") return value.toUpperCase();
    if (path === "file_layouts.unplaced") return fieldName(kind, value);
    if (path === "subject.kind") return t(`kind-${value}`);
    const prefix = name === "kind" || name === "status" ? `${kind}-${name}` : LABELS[name];
    if (prefix && knows(`${prefix}-${value}`)) return t(`${prefix}-${value}`);
    return /(^|\.)(on|\w+_on|survey_day|approval_route\..+)$/.test(path) ? day(value) : value;
  }
  // Of a learned file, the rest is of no use to a reader.
  if (path === "file_layouts" && isObject(value)) return layoutText(value);
  const parts = Array.isArray(value)
    ? value.map((item) => valueText(kind, path, item))
    : Object.entries(value).map(
        ([name, item]) => `${fieldName(kind, `${path}.${name}`)} ${valueText(kind, `${path}.${name}`, item)}`,
      );
  const words = parts.join(Array.isArray(value) ? "; " : ", ") || "–";
  return words.length > LONGEST ? `${words.slice(0, LONGEST)}…` : words;
}

function layoutText({ kind, examples }: { [name in string]: JsonValue }): string {
  const sirens = Array.isArray(examples) ? examples.map((example) => isObject(example) && example.siren) : [];
  const ids = sirens.map((siren) => (isObject(siren) ? valueText("siren", "id", siren.id) : ""));
  return t("makers-file-learned-from", { kind: valueText("siren", "kind", kind), examples: ids.join(", ") });
}

/** Of a form within a record, only the answers that differ. */
export function differences(change: FieldChange): FieldChange[] {
  const [before, after] = [change.before ?? {}, change.after ?? {}];
  const isForm = /^(radio|signals|site|site\.approval_route|site\.attachments)$/.test(change.field);
  if (!isForm || !isObject(before) || !isObject(after)) return [change];
  return Object.keys({ ...before, ...after })
    .filter((name) => !same(before[name], after[name]))
    .flatMap((name) =>
      differences({ field: `${change.field}.${name}`, before: before[name] ?? null, after: after[name] ?? null }),
    );
}
