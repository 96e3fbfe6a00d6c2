<!-- Picks one of a table's named views, and opens the dialog in which they are made. -->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import { call } from "../../lib/api";
  import type { ListHeading, ListQuery, ListView } from "../../lib/bindings";
  import { same } from "../../lib/format";
  import { say, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { answerTo } from "../../lib/live.svelte";
  import { Work } from "../../lib/task.svelte";
  import type { Layout } from "./layout.svelte";
  import ViewDialog from "./ViewDialog.svelte";

  interface Props {
    offered: ListHeading[];
    layout: Layout;
    query: ListQuery;
    filters: Record<string, string> | undefined;
    onopen: () => void;
  }
  let { offered, layout, query, filters = $bindable(), onopen }: Props = $props();
  const USUAL: ListView = { columns: [], sort_by: null, descending: false, group_by: null, column_filters: {} };
  const work = new Work();
  const kind = $derived(query.kind);
  let isOpen = $state(false);
  let name = $state("");
  let saves = $state(0);
  const fetched = answerTo(() => (void saves, call("views", { kind })));
  const views = $derived([{ name: t("view-usual"), is_shipped: true, view: USUAL }, ...(fetched.value ?? [])]);
  let picked = $state<string>();
  /** Several views can have the same columns, so the one that was picked comes first. */
  const current = $derived.by(() => {
    const alike = views.filter(({ view }) => same(view.columns, layout.columns));
    return alike.find((view) => say(view.name) === picked) ?? alike[0];
  });
  const isSaved = $derived(views.some((view) => !view.is_shipped && say(view.name) === name.trim()));

  function pick(place: number): void {
    const named = views[place];
    if (!named) return;
    picked = say(named.name);
    layout.apply(named.view);
    const column_filters = named.view.column_filters as Record<string, string>;
    filters = Object.keys(column_filters).length ? column_filters : undefined;
  }

  function open(): void {
    name = current && !current.is_shipped ? say(current.name) : "";
    onopen();
    isOpen = true;
  }

  function shownView(): ListView {
    const { sort_by, descending, group_by, column_filters } = query;
    return { columns: layout.shownOf(offered).map(({ id }) => id), sort_by, descending, group_by, column_filters };
  }

  /** Without a view, the one of this name is deleted. */
  async function save(view: ListView | null): Promise<void> {
    await work.run("save_view", { kind, name: name.trim(), view });
    if (work.error) return;
    if (view) layout.apply(view);
    picked = name.trim();
    saves++;
    isOpen = false;
  }
</script>

<select
  style:width="10.5em"
  aria-label={t("view-title")}
  value={current ? views.indexOf(current) : -1}
  onchange={(event) => pick(Number(event.currentTarget.value))}
>
  {#if !current}<option value={-1}>{t("view-changed")}</option>{/if}
  {#each views as view, place (place)}<option value={place}>{say(view.name)}</option>{/each}
</select>
<button onclick={open}>{t("table-view")}</button>

{#if isOpen}
  <ViewDialog {offered} {layout} {query} onclose={() => (isOpen = false)}>
    <label class="labelled"><span>{t("view-name")}</span><input bind:value={name} /></label>
    <button type="button" disabled={!name.trim()} onclick={() => save(shownView())}>{t("view-save")}</button>
    {#if isSaved}<button type="button" onclick={() => save(null)}><Icon.Delete />{t("view-delete")}</button>{/if}
    <Failure error={work.error ?? fetched.error} />
  </ViewDialog>
{/if}
