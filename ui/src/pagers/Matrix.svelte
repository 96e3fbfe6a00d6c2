<!-- Profiles against loops. Only the cells in view are fetched and drawn. -->
<script lang="ts">
  import RecordSelect from "../components/RecordSelect.svelte";
  import { call } from "../lib/api";
  import type { Excerpt, Matrix, MatrixFilter } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import NoneYet from "../planning/records/NoneYet.svelte";

  const CELL = 28;
  /** Cells are fetched in steps of this many, so that scrolling a little asks for nothing. */
  const STEP = 30;
  const NOTHING = { total: 0, offset: 0, items: [] };
  const ARROWS: Record<string, { down: number; right: number } | undefined> = {
    ArrowDown: { down: 1, right: 0 },
    ArrowUp: { down: -1, right: 0 },
    ArrowRight: { down: 0, right: 1 },
    ArrowLeft: { down: 0, right: -1 },
  };
  let filters = $state<MatrixFilter>({ profiles: "", loops: "", used_only: false, unit: null });
  let viewport = $state<HTMLElement>();
  let view = $state({ left: 0, top: 0, width: 0, height: 0 });
  let cursor = $state({ row: 0, column: 0 });
  const firstRow = $derived(stepBefore(view.top));
  const firstColumn = $derived(stepBefore(view.left));
  const fetched = live(() =>
    call("matrix", {
      filter: { ...filters },
      rows: stretch(firstRow, view.height),
      columns: stretch(firstColumn, view.width),
    }),
  );
  const { rows, columns }: Pick<Matrix, "rows" | "columns"> = $derived(
    fetched.value ?? { rows: NOTHING, columns: NOTHING },
  );
  /** In pixels. Names are whole as long as they leave room for some cells. */
  const namesWidth = $derived(clamp(widthOf(fetched.value?.longest_profile ?? "") + 40, 220, view.width * 0.6));
  const headsHeight = $derived(
    clamp(0.9 * widthOf(`00000 ${fetched.value?.longest_loop ?? ""}`) + 36, 210, view.height * 0.7),
  );

  /** In bold, as the name of the cursor's row is. */
  function widthOf(words: string): number {
    const canvas = document.createElement("canvas").getContext("2d");
    if (!canvas) return 0;
    const { fontSize, fontFamily } = getComputedStyle(document.body);
    canvas.font = `600 ${fontSize} ${fontFamily}`;
    return canvas.measureText(words).width;
  }

  /** The first cell to fetch: a whole step before the first one in view. */
  function stepBefore(scrolled: number): number {
    return Math.max(0, Math.floor(scrolled / CELL / STEP) - 1) * STEP;
  }

  /** The cells to fetch for a view of `size` pixels, with a margin on both sides. */
  function stretch(start: number, size: number): { start: number; end: number } {
    return { start, end: start + Math.ceil(size / CELL) + 3 * STEP };
  }

  /** The fetched items that are in view, each with its position among all. */
  function visible<T>({ offset, items }: Excerpt<T>, scrolled: number, size: number): [number, T][] {
    const first = Math.floor(scrolled / CELL);
    const numbered = items.map((item, index): [number, T] => [offset + index, item]);
    return numbered.filter(([at]) => at >= first && at <= first + Math.ceil(size / CELL));
  }
  const shownColumns = $derived(visible(columns, view.left, view.width - namesWidth));

  async function toggle(row: number, column: number): Promise<void> {
    cursor = { row, column };
    const profile = rows.items[row - rows.offset];
    const loop = columns.items[column - columns.offset];
    if (!profile || !loop) return;
    const wanted = !profile.chosen.includes(column) && !profile.mandatory.includes(column);
    await session.act(
      call("set_loop", { name: profile.profile, address: { gssi: loop.gssi, sub: loop.sub.dec }, wanted }),
    );
  }

  function press(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (arrow) move(arrow.down, arrow.right);
    else if (event.key === " " || event.key === "Enter") void toggle(cursor.row, cursor.column);
    else return;
    event.preventDefault();
  }

  /** Moves the cursor, and scrolls just as far as it takes to keep it in view. */
  function move(down: number, right: number): void {
    const row = clamp(cursor.row + down, 0, rows.total - 1);
    const column = clamp(cursor.column + right, 0, columns.total - 1);
    cursor = { row, column };
    viewport?.scrollTo(
      clamp(view.left, (column + 1) * CELL + namesWidth - view.width, column * CELL),
      clamp(view.top, (row + 1) * CELL + headsHeight - view.height, row * CELL),
    );
  }

  function clamp(value: number, low: number, high: number): number {
    return Math.max(low, Math.min(high, value));
  }

  function noteScrolling({ currentTarget }: { currentTarget: HTMLElement }): void {
    view.left = currentTarget.scrollLeft;
    view.top = currentTarget.scrollTop;
  }
</script>

<div class="row tools">
  <RecordSelect
    kind="unit"
    label={t("field-unit")}
    placeholder={t("units-all")}
    value={filters.unit}
    onchange={(unit) => (filters.unit = typeof unit === "string" ? unit : null)}
  />
  <input
    type="search"
    aria-label={t("matrix-profiles")}
    placeholder={t("matrix-profiles")}
    bind:value={filters.profiles}
  />
  <input type="search" aria-label={t("matrix-loops")} placeholder={t("matrix-loops")} bind:value={filters.loops} />
  <label class="check grow"><input type="checkbox" bind:checked={filters.used_only} />{t("matrix-used")}</label>
  <span class="muted">✓ {t("matrix-chosen")} · ● {t("matrix-mandatory")}</span>
</div>
{#if fetched.value && !rows.total && (filters.profiles || filters.unit)}
  <p class="empty">{t("ui-no-match")}</p>
{:else if fetched.value && !rows.total}
  <NoneYet kind="profile" about={t("matrix-empty")} />
{:else}
  <div
    class="viewport"
    role="grid"
    tabindex="0"
    aria-label={t("tab-matrix")}
    aria-activedescendant={rows.total ? "matrix-cursor" : undefined}
    bind:this={viewport}
    bind:clientWidth={view.width}
    bind:clientHeight={view.height}
    onscroll={noteScrolling}
    onkeydown={press}
  >
    <div
      role="rowgroup"
      style:width="{namesWidth + columns.total * CELL}px"
      style:height="{headsHeight + rows.total * CELL}px"
      style:--names="{namesWidth}px"
    >
      <div class="heads" role="row" style:height="{headsHeight}px">
        <span class="name" role="columnheader"><span class="hidden">{t("kind-profile")}</span></span>
        {#each shownColumns as [column, { gssi, sub, name }], at (column)}
          {#if gssi !== shownColumns[at - 1]?.[1].gssi}
            <span
              class="group"
              aria-hidden="true"
              style:left="{Math.max(namesWidth + column * CELL, namesWidth + view.left)}px"
            >
              {gssi}
            </span>
          {/if}
          <span
            class="cell"
            class:current={column === cursor.column}
            role="columnheader"
            style:left="{namesWidth + column * CELL}px"
            title="{gssi} · {sub.dec} · {sub.hex} · {say(sub.meaning)}"
          >
            {sub.dec}
            {name ?? say(sub.meaning)}
          </span>
        {/each}
      </div>
      {#each visible(rows, view.top, view.height - headsHeight) as [row, { profile, chosen, mandatory }] (row)}
        <div class="line" role="row" style:top="{headsHeight + row * CELL}px">
          <span class="name" class:current={row === cursor.row} role="rowheader" title={profile}>{profile}</span>
          {#each shownColumns as [column] (column)}
            <!-- The grid takes the keys. -->
            <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
            <span
              class="cell"
              role="gridcell"
              id={row === cursor.row && column === cursor.column ? "matrix-cursor" : undefined}
              aria-selected={chosen.includes(column)}
              style:left="{namesWidth + column * CELL}px"
              onclick={() => toggle(row, column)}
            >
              {mandatory.includes(column) ? "●" : chosen.includes(column) ? "✓" : ""}
            </span>
          {/each}
        </div>
      {/each}
    </div>
  </div>
{/if}

<style>
  .tools {
    padding: 8px 20px;
  }
  .tools > :global(:is(input, select)) {
    width: 13em;
  }
  .viewport {
    position: relative;
    flex: 1;
    overflow: auto;
    border-top: 1px solid var(--line);
    outline-offset: -2px;
    -webkit-user-select: none;
    user-select: none;
  }
  [role="rowgroup"] {
    position: relative;
  }
  .heads {
    position: sticky;
    top: 0;
    z-index: 2;
    background: var(--shade);
  }
  .line {
    position: absolute;
    width: 100%;
    height: 28px;
  }
  .cell,
  .name {
    height: 100%;
    overflow: hidden;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    line-height: 27px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .cell {
    position: absolute;
    top: 0;
    width: 28px;
    text-align: center;
    color: var(--muted);
    cursor: pointer;
  }
  .name {
    position: sticky;
    left: 0;
    z-index: 1;
    display: block;
    width: var(--names);
    padding: 0 8px 0 20px;
    background: var(--shade);
  }
  .heads .cell {
    padding: 6px 0 22px;
    writing-mode: vertical-rl;
    rotate: 180deg;
    text-align: left;
    color: var(--ink);
    font-size: 0.9rem;
  }
  .group {
    position: absolute;
    top: 0;
    height: 100%;
    padding: 2px 4px;
    border-left: 2px solid var(--edge);
    color: var(--muted);
    font-size: 0.9rem;
    pointer-events: none;
  }
  .current {
    font-weight: 600;
  }
  .cell[aria-selected="true"] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 700;
  }
  #matrix-cursor {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
</style>
