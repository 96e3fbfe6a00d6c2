import { expect, test } from "vitest";
import plan from "../../../tests/samples/every-field.json";
import type { JsonValue, RecordKind } from "./bindings";
import { differences, fieldName, valueText } from "./values";

const lines = (kind: RecordKind, field: string, before: JsonValue, after: JsonValue): string[] =>
  differences({ field, before, after }).map(
    (change) => `${fieldName(kind, change.field)}: ${valueText(kind, change.field, change.after)}`,
  );

test("a change to the commissioning record shows only its answers, in words", () => {
  const before = { operator: "Gemeinde", backup_minutes: 10 };
  const after = { ...before, backup_minutes: 30, mounting: "outdoors", approval_route: { bdbos: "2026-03-04" } };
  expect(lines("siren", "site", before, after)).toEqual([
    "Notstrom in Minuten: 30",
    "Montageort: Im Freien, ungesicherter Zugang",
    "BDBOS: 04.03.2026",
  ]);
});

test("one code has the label of its own field", () => {
  expect(valueText("area", "programmes", ["fire"])).toBe("Feuer");
  expect(valueText("group", "use", "fire")).toBe("Feuerwehr, THW, KatS");
  expect(valueText("pager", "unit", "fire")).toBe("fire");
});

/** Every field of a record with its value, and those of the forms and lists within it. */
function* fieldsIn(value: JsonValue, path = ""): Generator<[string, JsonValue]> {
  if (Array.isArray(value)) for (const item of value) yield* fieldsIn(item, path);
  else if (value === null || typeof value !== "object") yield [path, value];
  else for (const [name, inner] of Object.entries(value)) yield* fieldsIn(inner, path ? `${path}.${name}` : name);
}

test("the history shows no field and no code as the plan file spells it", () => {
  // The sample's own texts are German, so a word in lower case is one of the plan file's.
  const isCode = (words: string): boolean =>
    /^[a-z][a-z_-]*$|⟦/.test(words) && !/^(ja|nein|(hexa)?dezimal)$/.test(words);
  const untranslated = new Set<string>();
  for (const [section, records] of Object.entries(plan).filter(([section]) => section !== "format")) {
    const kind = section.replace(/ies$/, "y").replace(/s$/, "").replace("_", "-") as RecordKind;
    for (const [path, value] of fieldsIn(records)) {
      const steps = path.split(".").map((_, at, all) => all.slice(0, at + 1).join("."));
      for (const step of steps) if (isCode(fieldName(kind, step))) untranslated.add(`${kind}: ${step}`);
      if (isCode(valueText(kind, path, value))) untranslated.add(`${kind}: ${path} = ${value}`);
    }
  }
  expect([...untranslated]).toEqual([]);
});
