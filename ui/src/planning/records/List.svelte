<!-- The table of one kind of record, with what filters and arranges it. -->
<script lang="ts">
  import { type Snippet, untrack } from "svelte";
  import { call } from "../../lib/api";
  import type { ListPage, ListQuery, RecordKey } from "../../lib/bindings";
  import { locale, t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import Grid from "../table/Grid.svelte";
  import { Layout } from "../table/layout.svelte";
  import ViewDialog from "../table/ViewDialog.svelte";
  import type { ListedKind } from "./forms";

  interface Props {
    kind: ListedKind;
    selected: RecordKey[];
    onselect: (keys: RecordKey[], opens: boolean) => void;
    onnew: () => void;
    children: Snippet;
  }
  const { kind, selected, onselect, onnew, children }: Props = $props();
  const layout = untrack(() => new Layout(session.status?.path ?? "", kind));
  let filter = $state("");
  let filters = $state.raw<Record<string, string>>();
  let withFindings = $state(false);
  let arranging = $state(false);
  let page = $state.raw<ListPage>();

  const query: ListQuery = $derived({
    kind,
    filter,
    // A filter goes with its column, so that no row is missing for a reason that cannot be seen.
    column_filters: Object.fromEntries(Object.entries(filters ?? {}).filter(([id]) => !layout.hidden.includes(id))),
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

  const isNarrowed = $derived(page?.total !== page?.unfiltered);

  // What a filter hides is no longer selected, so nothing is deleted or changed unseen.
  $effect(() => {
    void query;
    untrack(() => void keepShown(selected));
  });

  // Several rows can also be hidden by an edit, or have been selected while an answer was on its way.
  $effect(() => {
    void session.status?.revision;
    const keys = selected;
    if (isNarrowed && keys.length > 1) untrack(() => void keepShown(keys));
  });

  async function keepShown(keys: RecordKey[]): Promise<void> {
    if (!keys.length) return;
    const shown = await call("shown_keys", { query, keys });
    if (shown.length < keys.length && keys === selected) onselect(shown, false);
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
  <Grid {query} {layout} bind:filters {selected} {onselect} {onnew} onpage={(fetched) => (page = fetched)} />
  {#if page}
    <div class="row tools">
      <p class="grow muted" role="status">
        {page.unfiltered ? t("ui-count", { shown: page.total, all: page.unfiltered }) : t(`about-${kind}`)}
      </p>
      <label class="check">
        <input type="checkbox" bind:checked={() => !!filters, (shown) => (filters = shown ? {} : undefined)} />
        {t("table-filter-columns")}
      </label>
      <button onclick={() => (arranging = true)}>{t("table-view")}</button>
    </div>
  {/if}
</div>

{#if arranging && page}<ViewDialog offered={page.offered} {layout} {query} onclose={() => (arranging = false)} />{/if}

<style>
  .list {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .tools {
    padding: 8px 12px;
  }
</style>
