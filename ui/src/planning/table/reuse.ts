import type { ListPage } from "../../lib/bindings";
import { same } from "../../lib/format";

/** `page` with the earlier page's objects wherever they are equal, so that an edit redraws only what it changed. */
export function reusing(earlier: ListPage | undefined, page: ListPage): ListPage {
  if (!earlier) return page;
  const shift = page.offset - earlier.offset;
  return {
    ...page,
    headings: older(earlier.headings, page.headings),
    rows: page.rows.map((row, at) => older(earlier.rows[at + shift], row)),
  };
}

function older<T>(earlier: T | undefined, value: T): T {
  return earlier !== undefined && same(earlier, value) ? earlier : value;
}
