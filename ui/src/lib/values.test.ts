import { expect, test } from "vitest";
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
