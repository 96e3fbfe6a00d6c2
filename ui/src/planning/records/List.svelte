<!-- The table of one kind of record, with what filters and arranges it. -->
<script lang="ts">
  import { getAbortSignal, type Snippet, untrack } from "svelte";
  import Failure from "../../components/Failure.svelte";
  import { betweenSaves, call } from "../../lib/api";
  import type { ListHeading, ListOrder, ListQuery, RecordKey } from "../../lib/bindings";
  import { locale, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { afterDrawing, answerTo } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import Grid from "../table/Grid.svelte";
  import { Layout } from "../table/layout.svelte";
  import type { Rows } from "../table/rows.svelte";
  import Views from "../table/Views.svelte";
  import type { ListedKind } from "./forms";
  import NoneYet from "./NoneYet.svelte";

  interface Props {
    kind: ListedKind;
    rows: Rows;
    selected: RecordKey[];
    onselect: (keys: RecordKey[], opens: boolean) => void;
    onnew: () => void;
    children: Snippet;
  }
  const { kind, rows, selected, onselect, onnew, children }: Props = $props();
  const layout = untrack(() => new Layout(session.status?.path ?? "", kind));
  let filter = $state("");
  let filters = $state.raw<Record<string, string>>();
  let withFindings = $state(false);
  let offered = $state.raw<ListHeading[]>();

  const query: ListQuery = $derived({
    kind,
    filter,
    // A filter goes with its column, so that no row is missing for a reason that cannot be seen.
    column_filters: Object.fromEntries(Object.entries(filters ?? {}).filter(([id]) => !layout.isHidden(id))),
    columns: layout.columns,
    hidden: layout.hidden,
    sort: 0,
    sort_by: layout.sortBy,
    descending: layout.descending,
    group_by: layout.groupBy,
    with_findings: withFindings,
    language: locale.language,
    only: navigation.narrowing?.only ?? null,
    using: navigation.narrowing?.using ?? null,
  });

  /** The query that the rows were last sorted by. While it stays, they keep their places. */
  let sortedBy: ListQuery | undefined;
  const fetched = answerTo(() => {
    void session.status?.revision;
    return fetchOrder(query, getAbortSignal());
  });

  async function fetchOrder(query: ListQuery, signal: AbortSignal): Promise<{ query: ListQuery; order: ListOrder }> {
    // After an edit, its cell comes first.
    if (query === sortedBy) await afterDrawing();
    // An answer from the middle of a rename would look like one record gone and another added.
    const order = await betweenSaves(() => (signal.throwIfAborted(), call("list_order", { query })));
    return { query, order };
  }

  $effect(() => {
    const answer = fetched.value;
    if (answer) untrack(() => (answer.query === sortedBy ? follow(answer.order) : sort()));
  });

  function sort(): void {
    if (!fetched.value) return;
    sortedBy = fetched.value.query;
    rows.sort(fetched.value.order);
    deselectHidden();
  }

  function follow(order: ListOrder): void {
    rows.follow(order);
    // A single record stays selected, since its form says that it has gone.
    if (selected.length > 1) deselectHidden();
  }

  /** What the table does not show is not selected, so nothing is deleted or changed unseen. */
  function deselectHidden(): void {
    const shown = selected.filter((key) => rows.find(key));
    if (shown.length < selected.length) onselect(shown, false);
  }

  /** The view is saved and printed by its query, so the table first shows what that gives. */
  function sortForView(): void {
    if (rows.isOutOfOrder) sort();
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
        <button class="icon" aria-label={t("ui-show-all")} onclick={() => (navigation.narrowing = undefined)}>
          <Icon.Close />
        </button>
      </span>
    </p>
  {/if}
  <Failure error={fetched.error} />
  <Grid {query} {rows} {layout} bind:filters {selected} {onselect} {onnew} oncolumns={(all) => (offered = all)} />
  {#if rows.inDistrict === 0}<div class="none-yet"><NoneYet {kind} /></div>{/if}
  {#if offered && rows.inDistrict !== undefined}
    <div class="row tools">
      <p class="grow muted count" role="status">{t("ui-count", { shown: rows.all.length, all: rows.inDistrict })}</p>
      {#if selected.length > 1 && !navigation.showsForm}
        <button class="link" onclick={() => onselect(selected, true)}>
          {t("table-edit-together", { count: selected.length })}
        </button>
      {/if}
      {#if rows.isOutOfOrder}
        <button class="link" title={t("table-sort-again-hint")} onclick={sort}>{t("table-sort-again")}</button>
      {/if}
      <label class="check">
        <input type="checkbox" bind:checked={() => !!filters, (shown) => (filters = shown ? {} : undefined)} />
        {t("table-filter-columns")}
      </label>
      <Views {offered} {layout} {query} bind:filters onopen={sortForView} />
    </div>
  {/if}
</div>

<style>
  .list {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  /* It lies over the table, whose headings and first line stay for pasting. */
  .none-yet {
    position: absolute;
    inset: 140px 0 70px;
    display: flex;
    overflow: auto;
  }
  .count {
    min-width: max-content;
  }
  .tools {
    padding: 8px 12px;
  }
</style>
