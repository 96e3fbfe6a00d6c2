<!-- A list that fetches and draws only the rows in view. -->
<script lang="ts">
  import { type Snippet, untrack } from "svelte";
  import Failure from "../../components/Failure.svelte";
  import Mark from "../../components/Mark.svelte";
  import { call } from "../../lib/api";
  import type { ListQuery, RecordKey } from "../../lib/bindings";
  import { same } from "../../lib/format";
  import { locale, say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import type { ListedKind } from "./forms";

  interface Props {
    kind: ListedKind;
    selected: RecordKey[];
    onselect: (keys: RecordKey[]) => void;
    children: Snippet;
  }
  const { kind, selected, onselect, children }: Props = $props();
  /** The height of a row in pixels, as the style sets it. */
  const ROW = 28;
  /** Rows are fetched in steps of this many, so that scrolling a little asks for nothing. */
  const STEP = 20;
  const ARROWS = { none: "", ascending: " ↑", descending: " ↓" };
  const FLEXIBLE = "minmax(0, 1fr)";
  const WIDTHS: Record<string, string> = {
    id: "6em",
    gssi: "6em",
    issi: "6em",
    sub: "7.5em",
    hex: "4em",
    status: "7em",
    name: "minmax(0, 1.6fr)",
    unit: "minmax(0, 2.4fr)",
  };

  let filter = $state("");
  let withFindings = $state(false);
  let order = $state({ sort: 0, descending: false });
  let viewport = $state<HTMLElement>();
  let height = $state(600);
  let top = $state(0);
  let cursor = $state(-1);
  /** The row from which a selection with the Shift key reaches. */
  let anchor = 0;
  /** The heading of the kept column that is shown. There is room for one. */
  let keptColumn = $state("");

  const query: ListQuery = $derived({
    kind,
    filter,
    ...order,
    with_findings: withFindings,
    kept_columns: keptColumn ? [keptColumn] : [],
    language: locale.language,
    only: navigation.narrowing?.only ?? null,
    using: navigation.narrowing?.using ?? null,
  });
  const offset = $derived(Math.max(0, Math.floor(top / ROW / STEP) - 1) * STEP);
  const fetched = live(() => call("page", { query, offset, limit: Math.ceil(height / ROW) + 3 * STEP }));
  const page = $derived(fetched.value);
  const chosen = $derived(new Set(selected.map((key) => JSON.stringify(key))));
  const columns = $derived([
    ...(page?.columns ?? []).map((field) => ({ heading: t(`field-${field}`), width: WIDTHS[field] ?? FLEXIBLE })),
    ...(page?.kept_columns ?? []).map((heading) => ({ heading, width: FLEXIBLE })),
  ]);
  const template = $derived(`${columns.map(({ width }) => width).join(" ")} 18px`);

  function sortBy(column: number): void {
    order = { sort: column, descending: column === order.sort && !order.descending };
  }

  function directionOf(column: number): keyof typeof ARROWS {
    if (column !== order.sort) return "none";
    return order.descending ? "descending" : "ascending";
  }

  /** Scrolls as little as it takes to bring a row into view below the headings. */
  function scrollTo(index: number): void {
    cursor = index;
    if (!viewport) return;
    const [highest, lowest] = [index * ROW, (index + 2) * ROW - height];
    viewport.scrollTop = Math.min(highest, Math.max(viewport.scrollTop, lowest));
  }

  async function follow(key: RecordKey): Promise<void> {
    const position = await call("position", { query: untrack(() => query), key });
    if (position === null || position === cursor) return;
    anchor = position;
    scrollTo(position);
  }

  // A record can also be selected from elsewhere, such as the search.
  $effect(() => {
    if (selected.length === 1 && selected[0]) void follow(selected[0]);
  });

  async function pick(index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): Promise<void> {
    if (!shiftKey) anchor = index;
    scrollTo(index);
    const keys = await call("keys", { query, offset: Math.min(anchor, index), limit: Math.abs(index - anchor) + 1 });
    const toggles = (ctrlKey || metaKey) && !shiftKey;
    if (!toggles) return onselect(keys);
    const others = selected.filter((key) => !same(key, keys[0]));
    const wasSelected = others.length < selected.length;
    onselect(wasSelected ? others : [...selected, ...keys]);
  }

  async function press(event: KeyboardEvent): Promise<void> {
    const total = page?.total ?? 0;
    if (!total) return;
    const leap = Math.floor(height / ROW) - 2;
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: leap, PageUp: -leap, Home: -total, End: total }[event.key];
    if (step) {
      event.preventDefault();
      await pick(Math.max(0, Math.min(total - 1, cursor + step)), event);
    } else if (event.key === "a" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      onselect(await call("keys", { query, offset: 0, limit: total }));
    }
  }
</script>

<div class="list">
  <div class="row tools">
    <input class="grow" type="search" aria-label={t("ui-filter")} placeholder={t("ui-filter")} bind:value={filter} />
    <label class="check"><input type="checkbox" bind:checked={withFindings} />{t("ui-with-findings")}</label>
    {@render children()}
  </div>
  {#if navigation.narrowing}
    <p class="tools">
      <span class="chip">
        {navigation.narrowing.label}
        <button class="icon" aria-label={t("ui-show-all")} onclick={() => (navigation.narrowing = undefined)}>×</button>
      </span>
    </p>
  {/if}
  <Failure error={fetched.error} />
  <div
    class="viewport"
    role="grid"
    tabindex="0"
    aria-label={t(`tab-${kind}`)}
    aria-multiselectable="true"
    aria-rowcount={(page?.total ?? 0) + 1}
    aria-activedescendant={page?.rows[cursor - page.offset] && `row-${cursor}`}
    style:--columns={template}
    bind:this={viewport}
    bind:clientHeight={height}
    onscroll={(event) => (top = event.currentTarget.scrollTop)}
    onkeydown={press}
  >
    <div class="line head" role="row">
      {#each columns as { heading }, column (column)}
        <span role="columnheader" aria-sort={directionOf(column)}>
          <button class="link" onclick={() => sortBy(column)}>{heading}{ARROWS[directionOf(column)]}</button>
        </span>
      {/each}
      <span role="columnheader"><span class="hidden">{t("tab-findings")}</span></span>
    </div>
    {#if page}
      <div role="rowgroup" style:height="{page.total * ROW}px" style:padding-top="{page.offset * ROW}px">
        {#each page.rows as row, at (page.offset + at)}
          {@const index = page.offset + at}
          <!-- The grid takes the keys. -->
          <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
          <div
            class="line"
            role="row"
            id="row-{index}"
            aria-rowindex={index + 2}
            aria-selected={chosen.has(JSON.stringify(row.key))}
            onclick={(event) => pick(index, event)}
          >
            {#each row.cells.map(say) as cell, column (column)}<span role="gridcell" title={cell}>{cell}</span>{/each}
            <span role="gridcell">
              {#if row.severity}<Mark tone={row.severity} />{/if}
            </span>
          </div>
        {/each}
      </div>
    {/if}
  </div>
  {#if page}
    <div class="row tools muted">
      <p class="grow" role="status">
        {page.unfiltered ? t("ui-count", { shown: page.total, all: page.unfiltered }) : t("ui-list-empty")}
      </p>
      {#if page.kept_headings.length}
        <label class="check">
          {t("list-kept-column")}
          <select bind:value={keptColumn}>
            <option value="">–</option>
            {#each page.kept_headings as heading (heading)}<option>{heading}</option>{/each}
          </select>
        </label>
      {/if}
    </div>
  {/if}
</div>

<style>
  .list {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .tools {
    padding: 8px 12px;
  }
  .tools select {
    max-width: 11em;
  }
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
    gap: 8px;
    align-items: center;
    height: 28px;
    padding: 0 12px;
    cursor: default;
  }
  .line > span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .line:hover,
  .head {
    background: var(--shade);
  }
  .head {
    position: sticky;
    top: 0;
  }
  .head button {
    color: var(--muted);
    font-size: 0.92rem;
    font-weight: 600;
    white-space: nowrap;
    outline-offset: -2px;
  }
  .line[aria-selected="true"] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
</style>
