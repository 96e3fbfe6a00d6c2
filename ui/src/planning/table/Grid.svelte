<!--
  A table that is worked like a spreadsheet.

  It fetches and draws only the rows in view, and the Rust side sorts, filters and reads what is typed. So it is as
  quick with 60,000 pagers as with 60, and a cell is checked by the same code as a plan file.
-->
<script lang="ts">
  import { untrack } from "svelte";
  import Failure from "../../components/Failure.svelte";
  import Mark from "../../components/Mark.svelte";
  import { call } from "../../lib/api";
  import type { ListPage, ListQuery, RecordKey } from "../../lib/bindings";
  import { same } from "../../lib/format";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import CellEditor from "./CellEditor.svelte";
  import Clipboard from "./Clipboard.svelte";
  import { type Cell, Cursor } from "./cursor.svelte";
  import Headings from "./Headings.svelte";
  import type { Layout } from "./layout.svelte";
  import { reusing } from "./reuse";

  interface Props {
    query: ListQuery;
    layout: Layout;
    filters: Record<string, string> | undefined;
    selected: RecordKey[];
    /** `opens` says that they were picked in the first column, which asks for their form. */
    onselect: (keys: RecordKey[], opens: boolean) => void;
    onpage: (page: ListPage) => void;
    onnew: () => void;
  }
  let { query, layout, filters = $bindable(), selected, onselect, onpage, onnew }: Props = $props();

  /** In pixels, as the style sets them. */
  const ROW = 28;
  const MARK = 30;
  const GROUP = 190;
  const RESIZE_STEP = 20;
  /** Rows are fetched in steps of this many, so that scrolling a little asks for nothing. */
  const STEP = 20;

  const cursor = new Cursor();
  let viewport = $state<HTMLElement>();
  let clipboard = $state<ReturnType<typeof Clipboard>>();
  let height = $state(600);
  let width = $state(1000);
  let top = $state(0);
  /** The key is held here, so that the text goes to this record even if the rows move meanwhile. */
  let edit = $state.raw<{ key: RecordKey; column: string; value: string }>();

  const offset = $derived(Math.max(0, Math.floor(top / ROW / STEP) - 1) * STEP);
  const fetched = live(() => call("page", { query, offset, limit: Math.ceil(height / ROW) + 3 * STEP }));
  let lastPage: ListPage | undefined;
  const page = $derived.by(() => (lastPage = fetched.value && reusing(lastPage, fetched.value)));
  const headings = $derived(page?.headings ?? []);
  const chosen = $derived(new Set(selected.map((key) => JSON.stringify(key))));
  const leading = $derived(layout.groupBy ? [GROUP, MARK] : [MARK]);
  const widths = $derived([...leading, ...headings.map(({ id }) => layout.widthOf(id))]);
  /** The columns up to the key stay in view, unless that would leave too little of the others. */
  const isFrozen = $derived(leftOf(1) < width / 2);
  const rowAtCursor = $derived(page?.rows[cursor.cell.row - page.offset]);

  /** A group is named in its first row, and in the topmost one once that has scrolled away. */
  const topRow = $derived(Math.ceil(top / ROW));
  const topGroup = $derived.by(() => {
    const above = page?.rows.slice(0, Math.max(0, topRow - page.offset + 1));
    return above?.findLast(({ group }) => group)?.group ?? page?.group_above;
  });

  /** Below the records is a line for new ones. */
  const lines = $derived((page?.total ?? 0) + (page && !session.readOnly ? 1 : 0));
  const isOnNewLine = $derived(cursor.cell.row === page?.total);

  $effect(() => {
    if (page) onpage(page);
  });

  // Another query puts other rows at the cursor's place.
  $effect(() => {
    void query;
    untrack(() => cursor.lift());
  });

  // A record can also be selected from elsewhere, such as the search, and an edit can move it.
  $effect(() => {
    if (selected.length === 1 && selected[0]) void follow(selected[0], query);
  });

  async function follow(key: RecordKey, query: ListQuery): Promise<void> {
    const from = untrack(() => cursor.cell);
    const row = await call("position", { query, key });
    // The user may have moved on while the answer was on its way.
    if (row === null || row === from.row || cursor.cell !== from) return;
    cursor.moveTo({ row, column: cursor.cell.column });
    scrollToCursor();
  }

  function leftOf(column: number): number {
    return widths.slice(0, leading.length + column).reduce((sum, width) => sum + width, 0);
  }

  /** Scrolls as little as it takes to bring the cell into view below the headings. */
  function scrollToCursor(): void {
    if (!viewport) return;
    const { row, column } = cursor.cell;
    const headingRows = filters ? 2 : 1;
    const lowest = (row + 1 + headingRows) * ROW - viewport.clientHeight;
    viewport.scrollTop = Math.min(row * ROW, Math.max(viewport.scrollTop, lowest));
    const left = leftOf(column) - (isFrozen ? leftOf(1) : 0);
    const rightmost = leftOf(column + 1) - viewport.clientWidth;
    viewport.scrollLeft = column === 0 ? 0 : Math.min(left, Math.max(viewport.scrollLeft, rightmost));
  }

  async function moveTo({ row, column }: Cell, extend = false, toggle = false): Promise<void> {
    if (!page || !lines) return;
    // Only a single step leads onto the new line, so that End and a range stop at the last record.
    const isNew = row === page.total && row < lines && !extend;
    const cell = isNew
      ? { row, column: 0 }
      : { row: Math.max(0, Math.min(page.total - 1, row)), column: Math.max(0, Math.min(headings.length - 1, column)) };
    cursor.moveTo(cell, extend);
    scrollToCursor();
    const { range } = cursor;
    const keys = await call("keys", { query, offset: range.row, limit: range.rows });
    if (!same(range, cursor.range)) return;
    const opens = range.column === 0 && range.columns === 1 && !isNew;
    if (!toggle) return onselect(keys, opens);
    const others = selected.filter((key) => !same(key, keys[0]));
    const wasSelected = others.length < selected.length;
    onselect(wasSelected ? others : [...selected, ...keys], opens);
  }

  function moveBy(step: Cell, extend = false): Promise<void> {
    const rows = isOnNewLine ? Math.min(step.row, 0) : step.row;
    return moveTo({ row: cursor.cell.row + rows, column: cursor.cell.column + step.column }, extend);
  }

  /** Whether the mouse button went down on a cell and is still held. */
  let isDragging = false;

  function dragTo(event: MouseEvent, cell: Cell): void {
    isDragging &&= event.buttons === 1;
    if (isDragging && !cursor.isAt(cell)) void moveTo(cell, true);
  }

  function grab(event: MouseEvent, cell: Cell): void {
    if (event.button !== 0 || event.target instanceof HTMLInputElement) return;
    isDragging = true;
    void moveTo(cell, event.shiftKey, (event.ctrlKey || event.metaKey) && !event.shiftKey);
  }

  async function selectAll(): Promise<void> {
    const total = page?.total ?? 0;
    if (!total) return;
    cursor.moveTo({ row: total - 1, column: headings.length - 1 });
    cursor.moveTo({ row: 0, column: 0 }, true);
    onselect(await call("keys", { query, offset: 0, limit: total }), true);
  }

  /** Without `typed`, the field starts with what the cell holds. */
  function beginEdit(typed?: string): void {
    const { column } = cursor.cell;
    const heading = headings[column];
    if (isOnNewLine) return onnew();
    if (!rowAtCursor || !heading) return;
    if (session.readOnly || !heading.editable) {
      session.message = { words: t(session.readOnly ? "why-read-only" : "table-read-only"), tone: "info" };
      return;
    }
    edit = { key: rowAtCursor.key, column: heading.id, value: typed ?? say(rowAtCursor.cells[column]) };
  }

  async function saveEdit(typed: string): Promise<boolean> {
    if (!edit) return true;
    const { key, column } = edit;
    const row = { key, cells: [{ column, typed }] };
    const keys = await session.act(call("set_cells", { row, language: query.language }));
    if (keys && same(selected, [key])) onselect(keys, false);
    return keys !== undefined;
  }

  function endEdit(step?: Cell): void {
    edit = undefined;
    if (!step) return;
    viewport?.focus();
    void moveBy(step);
  }

  async function change(work: Promise<RecordKey[]>): Promise<void> {
    const keys = await session.act(work, (keys) => t("table-pasted", { count: keys.length }));
    if (keys) onselect(keys, false);
  }

  function paste(text: string): Promise<void> {
    return change(call("paste_cells", { query, range: cursor.range, clipboard: text }));
  }

  /** As in a spreadsheet, a single row is filled from the one above it. */
  async function fillDown(): Promise<void> {
    const { range } = cursor;
    const filled = range.rows === 1 ? { ...range, row: range.row - 1, rows: 2 } : range;
    if (filled.row >= 0 && !isOnNewLine) await change(call("fill_down", { query, range: filled }));
  }

  function stepFor({ key, ctrlKey }: KeyboardEvent): Cell | undefined {
    const [all, leap] = [lines + 1, Math.floor(height / ROW) - 2];
    const far = ctrlKey ? all : 1;
    const rows = { ArrowDown: far, ArrowUp: -far, PageDown: leap, PageUp: -leap, Home: -all, End: all }[key];
    if (rows) return { row: rows, column: 0 };
    const columns = { ArrowRight: 1, ArrowLeft: -1 }[key];
    return columns ? { row: 0, column: columns * (ctrlKey ? headings.length : 1) } : undefined;
  }

  function press(event: KeyboardEvent): void {
    if (event.target !== viewport || !lines) return;
    const step = stepFor(event);
    const heading = headings[cursor.cell.column];
    // AltGr, with which German keyboards type some signs, arrives as Ctrl and Alt.
    const shortcut = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : undefined;
    const canChange = cursor.isPlaced && !session.readOnly;

    if (step && event.altKey && heading) {
      layout.resize(heading.id, layout.widthOf(heading.id) + step.column * RESIZE_STEP);
    } else if (step) void moveBy(step, event.shiftKey);
    else if (shortcut === "a") void selectAll();
    else if (shortcut === "c" && cursor.isPlaced) return clipboard?.copy();
    else if (shortcut === "v" && canChange) return clipboard?.awaitPaste();
    else if (shortcut === "d" && canChange) void fillDown();
    else if (shortcut) return;
    else if (event.key === "Delete" && canChange && !isOnNewLine) void paste("");
    else if (event.key === "Enter" || event.key === "F2") beginEdit();
    else if (event.key.length === 1 && event.key !== " ") beginEdit(event.key);
    else return;
    event.preventDefault();
  }
</script>

<Failure error={fetched.error} />
<svelte:window onmouseup={() => (isDragging = false)} />
<Clipboard {query} {cursor} {viewport} onpaste={paste} bind:this={clipboard} />
<div
  class="viewport"
  class:frozen={isFrozen}
  style:--severity-left="{leftOf(-1)}px"
  style:--key-left="{leftOf(0)}px"
  role="grid"
  tabindex="0"
  aria-label={t(`tab-${query.kind}`)}
  aria-multiselectable="true"
  aria-rowcount={lines + 1}
  aria-activedescendant={isOnNewLine || (rowAtCursor && headings[cursor.cell.column]) ? "table-cursor" : undefined}
  style:--columns={widths.map((width) => `${width}px`).join(" ")}
  bind:this={viewport}
  bind:clientHeight={height}
  bind:clientWidth={width}
  onscroll={(event) => (top = event.currentTarget.scrollTop)}
  onkeydown={press}
>
  <Headings {headings} {layout} bind:filters />
  {#if page}
    <div role="rowgroup" style:height="{page.total * ROW}px" style:padding-top="{page.offset * ROW}px">
      {#each page.rows as { key, cells, severity, group }, at (page.offset + at)}
        {@const row = page.offset + at}
        <!-- A click beside the cells counts as one on the first. -->
        <!-- svelte-ignore a11y_interactive_supports_focus -->
        <div
          class="line"
          class:starts-group={group}
          role="row"
          aria-rowindex={row + 2}
          aria-selected={chosen.has(JSON.stringify(key))}
          onmousedown={(event) => event.target === event.currentTarget && grab(event, { row, column: 0 })}
        >
          {#if layout.groupBy}
            {@const named = row === topRow ? topGroup : group}
            <span role="gridcell" class="group">{named ? `${named.name || "–"} (${named.rows})` : ""}</span>
          {/if}
          <span role="gridcell" class="severity">
            {#if severity}<Mark tone={severity} />{/if}
          </span>
          {#each cells.map(say) as words, column (column)}
            {@const cell = { row, column }}
            {@const heading = headings[column]}
            <!-- The grid takes the keys. -->
            <!-- svelte-ignore a11y_interactive_supports_focus -->
            <span
              role="gridcell"
              id={cursor.isAt(cell) ? "table-cursor" : undefined}
              class:key={column === 0}
              class:in-range={cursor.covers(cell)}
              aria-readonly={!heading?.editable}
              title={words}
              onmousedown={(event) => grab(event, cell)}
              onmousemove={(event) => dragTo(event, cell)}
              ondblclick={() => edit ?? beginEdit()}
            >
              {words}
              {#if edit && heading?.id === edit.column && same(edit.key, key)}
                <CellEditor {heading} value={edit.value} onsave={saveEdit} onend={endEdit} />
              {/if}
            </span>
          {/each}
        </div>
      {/each}
    </div>
    {#if lines > page.total}
      <div class="line new" role="row" aria-rowindex={lines + 1}>
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
        <span
          role="gridcell"
          id={isOnNewLine ? "table-cursor" : undefined}
          onclick={() => moveTo({ row: page.total, column: 0 })}
          ondblclick={onnew}
        >
          + {t("table-add-here")}
        </span>
      </div>
    {/if}
  {/if}
</div>

<style>
  .viewport {
    position: relative;
    flex: 1;
    overflow: auto;
    border-block: 1px solid var(--line);
    outline-offset: -2px;
    -webkit-user-select: none;
    user-select: none;
  }
  .line {
    display: grid;
    grid-template-columns: var(--columns);
    width: max-content;
    min-width: 100%;
    height: 28px;
    background-color: var(--paper);
    cursor: default;
  }
  .line > span {
    position: relative;
    padding: 0 6px;
    overflow: hidden;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    line-height: 27px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .line :global(svg) {
    vertical-align: middle;
  }
  .line > .group {
    border-bottom: 0;
    font-weight: 600;
  }
  .new > span {
    grid-column: 1 / -1;
    padding-left: 10px;
    color: var(--muted);
  }
  .starts-group > span {
    background-image: linear-gradient(var(--edge) 1px, transparent 0);
  }
  /* The headings have the same classes. */
  .frozen :global(.line > :is(.group, .severity, .key)) {
    position: sticky;
    z-index: 1;
    background-color: inherit;
  }
  .frozen :global(.line > .group) {
    left: 0;
  }
  .frozen :global(.line > .severity) {
    left: var(--severity-left);
  }
  .frozen :global(.line > .key) {
    left: var(--key-left);
  }
  .key {
    color: var(--accent);
    cursor: pointer;
  }
  .line:hover,
  .line[aria-selected="true"] {
    background-color: var(--shade);
  }
  .line[aria-selected="true"] > .severity {
    box-shadow: inset 3px 0 var(--accent);
  }
  .viewport .line > span.in-range {
    background-color: var(--accent-soft);
  }
  #table-cursor {
    box-shadow: inset 0 0 0 2px var(--accent);
  }
</style>
