<!-- A table's headings: they sort, are dragged to a width, and can have a filter each. -->
<script lang="ts">
  import Terms from "../../help/Terms.svelte";
  import type { ListHeading } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import type { Layout } from "./layout.svelte";

  interface Props {
    headings: ListHeading[];
    layout: Layout;
    /** Undefined while the row of filters is not shown. */
    filters: Record<string, string> | undefined;
  }
  let { headings, layout, filters = $bindable() }: Props = $props();
  const ARROWS = { none: "", ascending: " ↑", descending: " ↓" };
  const sortedBy = $derived(layout.sortBy ?? headings[0]?.id);
  let drag: { from: number; width: number } | undefined;

  function directionOf(column: string): keyof typeof ARROWS {
    if (column !== sortedBy) return "none";
    return layout.descending ? "descending" : "ascending";
  }

  function sortBy(column: string): void {
    layout.change({ sortBy: column, descending: column === sortedBy && !layout.descending });
  }

  function grip(event: PointerEvent & { currentTarget: HTMLElement }, column: string): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    drag = { from: event.clientX, width: layout.widthOf(column) };
  }
</script>

<div class="headings" role="rowgroup">
  <div class="line" role="row">
    {#if layout.groupBy}<span role="columnheader" class="group">
        <span class="hidden">{t("table-group-by")}</span>
      </span>{/if}
    <span role="columnheader" class="severity"><span class="hidden">{t("tab-findings")}</span></span>
    {#each headings as { id, label }, column (id)}
      <span role="columnheader" class:key={column === 0} aria-sort={directionOf(id)}>
        <button class="link" title={say(label)} onclick={() => sortBy(id)}>
          <Terms text={say(label)} />{ARROWS[directionOf(id)]}
        </button>
        {#if filters}
          <input
            aria-label={t("table-filter-column", { name: say(label) })}
            value={filters[id] ?? ""}
            oninput={(event) => (filters = { ...filters, [id]: event.currentTarget.value })}
          />
        {/if}
        <!-- The keyboard has Alt with the arrows for this. -->
        <span
          class="grip"
          aria-hidden="true"
          onpointerdown={(event) => grip(event, id)}
          onpointermove={(event) => drag && layout.resize(id, drag.width + event.clientX - drag.from)}
          onlostpointercapture={() => (drag = undefined)}
        ></span>
      </span>
    {/each}
  </div>
</div>

<style>
  .headings {
    position: sticky;
    top: 0;
    z-index: 2;
    width: max-content;
    min-width: 100%;
    background: var(--shade);
  }
  .line {
    display: grid;
    grid-template-columns: var(--columns);
    background-color: inherit;
  }
  [role="columnheader"] {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    padding: 0 6px;
    border-right: 1px solid var(--line);
  }
  [role="columnheader"] > button.link {
    height: 28px;
    overflow: hidden;
    color: var(--muted);
    font-size: 0.92rem;
    font-weight: 600;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
    outline-offset: -2px;
  }
  input {
    width: 100%;
    height: 24px;
    min-height: 0;
    margin-bottom: 4px;
  }
  .grip {
    position: absolute;
    inset: 0 -4px 0 auto;
    z-index: 1;
    width: 8px;
    cursor: col-resize;
  }
</style>
