import { expect, test } from "vitest";
import { reusing } from "./reuse";

const page = (offset, ...cells) => ({
  offset,
  headings: [{ id: "id" }],
  rows: cells.map((cell) => ({ cells: [cell] })),
});

test("a page keeps the objects of unchanged rows, also after scrolling, and says the same", () => {
  const [earlier, later] = [page(20, "a", "b", "c"), page(21, "b", "edited", "d")];
  const reused = reusing(earlier, later);
  expect(reused).toEqual(later);
  expect(reused.headings).toBe(earlier.headings);
  expect(reused.rows.map((row) => earlier.rows.includes(row))).toEqual([true, false, false]);
});
