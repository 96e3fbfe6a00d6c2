<!--
  A table that is worked like a spreadsheet.

  It fetches and draws only the rows in view, and the Rust side sorts, filters and reads what is typed. So a cell is
  checked by the same code as a plan file. No key waits for an answer: each is dealt with before the next arrives.
-->
<script lang="ts">
  import { onDestroy, untrack } from "svelte";
  import Failure from "../../components/Failure.svelte";
  import Mark from "../../components/Mark.svelte";
  import ReadinessMark, { stateIn } from "../../components/ReadinessMark.svelte";
  import { call } from "../../lib/api";
  import type { ListHeading, ListQuery, RecordKey } from "../../lib/bindings";
  import { same } from "../../lib/format";
  import { say, t } from "../../lib/i18n.svelte";
  import { liveChecked, whileRechecking } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import CellEditor, { type Onwards } from "./CellEditor.svelte";
  import Clipboard from "./Clipboard.svelte";
  import { Cursor, type Place } from "./cursor.svelte";
  import { Edits } from "./edits.svelte";
  import Headings from "./Headings.svelte";
  import type { Layout } from "./layout.svelte";
  import Refusals from "./Refusals.svelte";
  import type { Row, Rows } from "./rows.svelte";

  interface Props {
    query: ListQuery;
    rows: Rows;
    layout: Layout;
    filters: Record<string, string> | undefined;
    selected: RecordKey[];
    /** `opens` says that they were picked in the first column, which asks for their form. */
    onselect: (keys: RecordKey[], opens: boolean) => void;
    /** Gets every column that the table has, hidden or not. */
    oncolumns: (offered: ListHeading[]) => void;
    onnew: () => void;
  }
  let { query, rows, layout, filters = $bindable(), selected, onselect, oncolumns, onnew }: Props = $props();

  /** In pixels, as the style sets them. */
  const ROW = 28;
  const MARK = 30;
  const GROUP = 190;
  const RESIZE_STEP = 20;
  /** Rows are fetched in steps of this many, so that scrolling a little asks for nothing. Each drawn row slows typing. */
  const STEP = 5;

  let viewport = $state<HTMLElement>();
  let clipboard = $state<ReturnType<typeof Clipboard>>();
  let height = $state(600);
  let width = $state(1000);
  let top = $state(0);
  let headings = $state.raw<ListHeading[]>([]);
  /** The cell that is open. `typed` is undefined until its text is changed. */
  let edit = $state.raw<{ row: Row; column: string; value: string; typed?: string }>();

  const columns = $derived(headings.map(({ id }) => id));
  const cursor = untrack(() => new Cursor(rows, () => columns));
  const edits = new Edits(() => query, followRename);

  const total = $derived(rows.all.length);
  const offset = $derived(Math.max(0, Math.floor(top / ROW / STEP) - 1) * STEP);
  const drawn = $derived(rows.all.slice(offset, offset + Math.ceil(height / ROW) + 3 * STEP));
  const fetched = liveChecked(() => call("page", { query, keys: drawn.map(({ key }) => key) }));
  const leading = $derived(layout.groupBy ? [GROUP, MARK] : [MARK]);
  const widths = $derived([...leading, ...columns.map((id) => layout.widthOf(id))]);
  /** The columns up to the key stay in view, unless that would leave too little of the others. */
  const isFrozen = $derived(leftOf(1) < width / 2);
  const isLoaded = $derived(headings.length > 0 && rows.inDistrict !== undefined);
  /** Below the records is a line for new ones. */
  const lines = $derived(isLoaded ? total + (session.readOnly ? 0 : 1) : 0);

  whileRechecking(() => edits.unsaved > 0);

  $effect.pre(() => {
    const page = fetched.value;
    if (!page) return;
    untrack(() => {
      if (!same(headings, page.headings)) headings = page.headings;
      rows.fill(page);
      oncolumns(page.offered);
    });
  });

  // A record can also be selected from elsewhere, such as the search.
  $effect(() => {
    const shown = selected.flatMap((key) => rows.find(key) ?? []);
    if (isLoaded) untrack(() => cursor.adopt(shown) && scrollToCursor());
  });

  // The table gets lower when a refusal appears below it.
  $effect(() => {
    void [rows.sortings, height];
    untrack(scrollToCursor);
  });

  // A field that is taken out of the page gets no blur, so its text is saved before.
  $effect.pre(() => {
    if (edit && !drawn.includes(edit.row)) untrack(() => closeEdit());
  });
  onDestroy(() => saveEdit());

  function followRename(from: RecordKey, to: RecordKey): void {
    const renamed = selected.map((key) => (same(key, from) ? to : key));
    if (renamed.includes(to)) onselect(renamed, false);
  }

  function leftOf(column: number): number {
    return widths.slice(0, leading.length + column).reduce((sum, width) => sum + width, 0);
  }

  /** Scrolls as little as it takes to bring the cell into view below the headings. */
  function scrollToCursor(): void {
    if (!viewport || !cursor.isPlaced) return;
    const { row, column } = cursor.place;
    const headingRows = filters ? 2 : 1;
    const lowest = (row + 1 + headingRows) * ROW - viewport.clientHeight;
    viewport.scrollTop = Math.min(row * ROW, Math.max(viewport.scrollTop, lowest));
    const left = leftOf(column) - (isFrozen ? leftOf(1) : 0);
    const rightmost = leftOf(column + 1) - viewport.clientWidth;
    viewport.scrollLeft = column === 0 ? 0 : Math.min(left, Math.max(viewport.scrollLeft, rightmost));
    // The scroll event comes too late for a key that follows at once.
    top = viewport.scrollTop;
  }

  /** Whether text was typed on the line for new records since the cursor got there. */
  let hasTypedPastEnd = false;
  /**
   * The column in which the user began to type a row with Tab. As in a spreadsheet, Enter returns to it in the next row.
   * Meanwhile Tab skips a cell, where otherwise it leaves the table.
   */
  let tabbedFrom: number | undefined;

  function moveTo(wanted: Place, how: "moveTo" | "extendTo" | "toggle" = "moveTo"): void {
    if (!lines) return;
    // Only a single step leads onto the new line, so that End and a range stop at the last record.
    const isNew = wanted.row === total && total < lines && how === "moveTo";
    const row = isNew ? total : Math.max(0, Math.min(total - 1, wanted.row));
    cursor[how]({ row, column: Math.max(0, Math.min(columns.length - 1, wanted.column)) });
    hasTypedPastEnd = false;
    tabbedFrom = undefined;
    scrollToCursor();
    selectPicks(!isNew && cursor.picks.every((pick) => same(pick.columns, columns.slice(0, 1))));
  }

  function selectPicks(opens: boolean): void {
    onselect(
      cursor.picks.map(({ row }) => row.key),
      opens,
    );
  }

  function moveBy(step: Place, extend = false): void {
    const { row, column } = cursor.place;
    const down = cursor.isOnNewLine ? Math.min(step.row, 0) : step.row;
    moveTo({ row: row + down, column: column + step.column }, extend ? "extendTo" : "moveTo");
  }

  /** Whether the mouse button went down on a cell and is still held. */
  let isDragging = false;

  function dragTo(event: MouseEvent, place: Place): void {
    isDragging &&= event.buttons === 1;
    if (isDragging && !cursor.isAt(place)) moveTo(place, "extendTo");
  }

  function grab(event: MouseEvent, place: Place): void {
    if (event.button !== 0 || event.target instanceof HTMLInputElement) return;
    const toggles = (event.ctrlKey || event.metaKey) && !event.shiftKey;
    // A hand that slips while it picks with Ctrl must not lose the earlier picks.
    isDragging = !toggles;
    if (toggles) moveTo(place, "toggle");
    else moveTo(place, event.shiftKey ? "extendTo" : "moveTo");
  }

  function selectAll(): void {
    if (!total) return;
    cursor.moveTo({ row: total - 1, column: columns.length - 1 });
    cursor.extendTo({ row: 0, column: 0 });
    selectPicks(true);
  }

  function inform(id: string): void {
    session.message = { words: t(id), tone: "info" };
  }

  /** Without `typed`, the field starts with what the cell holds. */
  function beginEdit(typed?: string): void {
    const [row, heading] = [cursor.row, headings[cursor.place.column]];
    if (cursor.isOnNewLine) return pressOnNewLine(typed);
    if (!row || !heading) return;
    if (session.readOnly) return inform("why-read-only");
    if (!heading.editable) return typed ? edits.refuseReadOnly(row, heading) : inform("table-read-only");
    scrollToCursor();
    const entry = row.entryIn(heading.id);
    const value = typed ?? entry?.typed ?? say(row.cells[heading.id]);
    edit = { row, column: heading.id, value, typed: entry?.isRefused ? value : typed };
  }

  /** Who types down a column and past its end does not mean a new record, not even with the Enter that follows. */
  function pressOnNewLine(typed: string | undefined): void {
    if (typed === undefined && !hasTypedPastEnd) onnew();
    else inform("table-past-end");
    hasTypedPastEnd = typed !== undefined;
  }

  function saveEdit(): void {
    if (!edit) return;
    const { row, column, typed } = edit;
    edit.typed = undefined;
    edit = undefined;
    if (typed !== undefined) void edits.type(row, column, typed);
  }

  /** Saves the open cell and takes the keys back. */
  function closeEdit(step?: Onwards): void {
    saveEdit();
    viewport?.focus({ preventScroll: true });
    if (step?.key === "Tab") tabBy(step.by);
    else if (step?.key === "Enter") enterBy(step.by);
    else if (step) moveBy({ row: step.by, column: 0 });
  }

  function tabBy(column: number): void {
    const from = tabbedFrom ?? cursor.place.column;
    const before = cursor.place.column;
    moveBy({ row: 0, column });
    // At the table's edge the next Tab leaves it.
    if (cursor.place.column !== before) tabbedFrom = from;
  }

  function enterBy(row: number): void {
    moveBy({ row, column: (tabbedFrom ?? cursor.place.column) - cursor.place.column });
  }

  function cancelEdit(): void {
    if (edit) edits.discard(edits.refusalsIn([{ row: edit.row, columns: [edit.column] }]));
    edit = undefined;
    closeEdit();
  }

  /** Gives all picked cells what was typed into the open one. */
  function fillFromEdit(): void {
    const typed = edit?.typed ?? edit?.value;
    cancelEdit();
    if (typed !== undefined) fillPicks(typed);
  }

  function fillPicks(typed: string): void {
    const editable = headings.filter(({ editable }) => editable).map(({ id }) => id);
    const picks = cursor.picks.map(({ row, columns }) => ({
      row,
      columns: columns.filter((id) => editable.includes(id)),
    }));
    if (picks.some(({ columns }) => columns.length)) void edits.fill(picks, typed);
    else inform("table-read-only");
  }

  /** A paste runs on below the picked rows. If they have gaps, it stays within them. */
  function paste(text: string): void {
    if (cursor.isOnNewLine) {
      return void edits.paste({ rows: [], columns }, { row: 0, column: 0, rows: 1, columns: 1 }, text, true);
    }
    const { block } = cursor;
    const column = columns.indexOf(block?.columns[0] ?? "");
    if (!block?.rows[0] || !same(block.columns, columns.slice(column, column + block.columns.length))) {
      return inform("table-no-block");
    }
    const downwards = rows.all.slice(rows.placeOf(block.rows[0]));
    const hasGaps = block.rows.some((row, place) => row !== downwards[place]);
    const range = { row: 0, column, rows: block.rows.length, columns: block.columns.length };
    void edits.paste({ rows: hasGaps ? block.rows : downwards, columns }, range, text, !hasGaps);
  }

  /** As in a spreadsheet, a single row is filled from the one above it. */
  function fillDown(): void {
    const { block } = cursor;
    if (!block?.rows[0]) return inform("table-no-block");
    const above = rows.all[(rows.placeOf(block.rows[0]) ?? 0) - 1];
    if (block.rows.length > 1) void edits.fillDown(block);
    else if (above) void edits.fillDown({ ...block, rows: [above, ...block.rows] });
  }

  function stepFor({ key, ctrlKey }: KeyboardEvent): Place | undefined {
    const [all, leap] = [lines + 1, Math.floor(height / ROW) - 2];
    const far = ctrlKey ? all : 1;
    const down = { ArrowDown: far, ArrowUp: -far, PageDown: leap, PageUp: -leap, Home: -all, End: all }[key];
    if (down) return { row: down, column: 0 };
    const right = { ArrowRight: 1, ArrowLeft: -1 }[key];
    return right ? { row: 0, column: right * (ctrlKey ? columns.length : 1) } : undefined;
  }

  function press(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || !lines) return;
    const step = stepFor(event);
    const column = columns[cursor.place.column];
    // AltGr, with which German keyboards type some signs, arrives as Ctrl and Alt.
    const shortcut = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : undefined;
    const canChange = cursor.isPlaced && !session.readOnly;

    if (step && event.altKey && column) layout.resize(column, layout.widthOf(column) + step.column * RESIZE_STEP);
    else if (step) moveBy(step, event.shiftKey);
    else if (shortcut === "a") selectAll();
    else if (shortcut === "c" && cursor.picks.length) return clipboard?.copy();
    else if (shortcut === "v" && canChange) return clipboard?.awaitPaste();
    else if (shortcut === "d" && canChange && !cursor.isOnNewLine) fillDown();
    else if (shortcut) return;
    else if (event.key === "Tab" && tabbedFrom !== undefined) tabBy(event.shiftKey ? -1 : 1);
    else if (event.key === "Enter" && tabbedFrom !== undefined) enterBy(1);
    else if (event.key === "Delete" && !session.readOnly && cursor.picks.length) fillPicks("");
    else if (event.key === "Enter" || event.key === "F2") beginEdit();
    else if (event.key.length === 1 && event.key !== " ") beginEdit(event.key);
    else return;
    event.preventDefault();
  }

  /** A group is named in its first row, and in the topmost one once that has scrolled away. */
  function groupLabel(place: number): string {
    const group = rows.groups[place];
    const isNamedHere = group !== rows.groups[place - 1] || place === Math.ceil(top / ROW);
    return group && isNamedHere ? `${group.name || "–"} (${group.rows})` : "";
  }
</script>

<Failure error={fetched.error} />
<svelte:window onmouseup={() => (isDragging = false)} />
<Clipboard
  {query}
  {cursor}
  {viewport}
  isSaving={edits.unsaved > 0}
  onpaste={paste}
  onkeydown={press}
  bind:this={clipboard}
/>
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
  aria-activedescendant={cursor.isOnNewLine || (cursor.row && drawn.includes(cursor.row)) ? "table-cursor" : undefined}
  style:--columns={widths.map((width) => `${width}px`).join(" ")}
  bind:this={viewport}
  bind:clientHeight={height}
  bind:clientWidth={width}
  onscroll={(event) => (top = event.currentTarget.scrollTop)}
  onkeydown={press}
>
  <Headings {headings} {layout} bind:filters />
  {#if isLoaded}
    <div role="rowgroup" style:height="{total * ROW}px" style:padding-top="{Math.min(offset, total) * ROW}px">
      {#each drawn as row, index (row)}
        {@const at = offset + index}
        {@const picked = cursor.pickedIn(row)}
        {@const isOutdated = row.isRechecking || edits.unsaved > 0 || row.revision < (session.status?.revision ?? 0)}
        <!-- A click beside the cells counts as one on the first. -->
        <!-- svelte-ignore a11y_interactive_supports_focus -->
        <div
          class="line"
          class:starts-group={layout.groupBy && rows.groups[at] !== rows.groups[at - 1]}
          role="row"
          aria-rowindex={at + 2}
          aria-selected={!!picked}
          onmousedown={(event) => event.target === event.currentTarget && grab(event, { row: at, column: 0 })}
        >
          {#if layout.groupBy}<span role="gridcell" class="group">{groupLabel(at)}</span>{/if}
          <span role="gridcell" class="severity">
            {#if row.severity}<Mark tone={row.severity} {isOutdated} />{/if}
          </span>
          {#each headings as heading, column (heading.id)}
            {@const place = { row: at, column }}
            {@const entry = row.entryIn(heading.id)}
            {@const words = entry?.typed ?? say(row.cells[heading.id])}
            {@const outdated = heading.from_check && isOutdated}
            {@const readiness = stateIn(row.cells[heading.id])}
            <!-- The grid takes the keys. -->
            <!-- svelte-ignore a11y_interactive_supports_focus -->
            <span
              role="gridcell"
              id={cursor.isAt(place) ? "table-cursor" : undefined}
              class:key={column === 0}
              class:in-range={picked?.includes(heading.id)}
              class:outdated
              class:refused={entry?.isRefused}
              aria-readonly={!heading.editable}
              aria-invalid={entry?.isRefused}
              aria-label={outdated ? t("ui-outdated", { words }) : undefined}
              title={words}
              onmousedown={(event) => grab(event, place)}
              onmousemove={(event) => dragTo(event, place)}
              ondblclick={() => edit ?? beginEdit()}
            >
              {#if readiness}<ReadinessMark state={readiness} />{/if}{words}
              {#if edit?.row === row && edit.column === heading.id}
                <CellEditor
                  {heading}
                  value={edit.value}
                  oninput={(typed) => edit && (edit.typed = typed)}
                  onsave={(step) => (step ? closeEdit(step) : saveEdit())}
                  onfill={fillFromEdit}
                  oncancel={cancelEdit}
                />
              {/if}
            </span>
          {/each}
        </div>
      {/each}
    </div>
    {#if lines > total}
      <div class="line new" role="row" aria-rowindex={lines + 1}>
        <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
        <span
          role="gridcell"
          id={cursor.isOnNewLine ? "table-cursor" : undefined}
          onclick={() => moveTo({ row: total, column: 0 })}
          ondblclick={onnew}
        >
          + {t("table-add-here")}
        </span>
      </div>
    {/if}
  {/if}
</div>
<Refusals {edits} />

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
  .line :global([data-readiness]) {
    margin: 3px 6px 0 0;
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
  .line > span[aria-readonly="true"] {
    background-color: var(--shade);
  }
  .outdated {
    color: var(--muted);
    font-style: italic;
  }
  .viewport .line > span.refused {
    background-color: var(--error-soft);
    color: var(--error);
    text-decoration: line-through;
  }
  #table-cursor {
    box-shadow: inset 0 0 0 2px var(--accent);
  }
</style>
