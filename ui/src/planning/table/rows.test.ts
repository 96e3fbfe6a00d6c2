import { expect, test } from "vitest";
import type { ListOrder } from "../../lib/bindings";
import { Cursor } from "./cursor.svelte";
import { Rows } from "./rows.svelte";

/** Each letter is a siren. */
const keys = (letters: string) => [...letters].map((key) => ({ kind: "siren" as const, key }));
const order = (shown: string, others = ""): ListOrder => ({
  keys: keys(shown),
  filtered_out: keys(others),
  groups: [],
});
const letters = (rows: { key: unknown }[]) => rows.map(({ key }) => (key as { key: string }).key).join("");

function sorted(shown: string): Rows {
  const rows = new Rows();
  rows.sort(order(shown));
  return rows;
}

test.each([
  ["an edit sorts a row elsewhere", order("bca"), "abc"],
  ["an edit takes a row out of the filter", order("ac", "b"), "abc"],
  ["a record is added", order("axbc"), "abcx"],
  ["a record is added that the filter hides", order("abc", "x"), "abc"],
  ["a record is deleted", order("ac"), "ac"],
  ["a rename is undone", order("acx"), "axc"],
])("rows keep their place when %s", (_, later, expected) => {
  const rows = sorted("abc");
  rows.follow(later);
  expect(letters(rows.all)).toBe(expected);
  expect(rows.isOutOfOrder).toBe(expected !== letters(later.keys.map((key) => ({ key }))));
});

test("the picks stay with their records, and never pass to another", () => {
  const rows = sorted("abcd");
  const cursor = new Cursor(rows, () => ["id", "name"]);
  cursor.moveTo({ row: 1, column: 1 });
  cursor.toggle({ row: 3, column: 1 });
  rows.sort(order("dcba"));
  expect([letters(cursor.block?.rows ?? []), cursor.block?.columns, cursor.place.row]).toEqual(["db", ["name"], 0]);
  rows.follow(order("xcba"));
  expect([letters(cursor.block?.rows ?? []), cursor.isPlaced]).toEqual(["b", false]);
});
