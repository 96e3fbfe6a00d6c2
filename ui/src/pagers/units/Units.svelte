<!-- Where Pager opens: the units, the page of the chosen one, and the workbooks' way out and back. -->
<script lang="ts">
  import { getCurrentWebview } from "@tauri-apps/api/webview";
  import { onMount } from "svelte";
  import Failure from "../../components/Failure.svelte";
  import KeyLink from "../../components/KeyLink.svelte";
  import ImportPreview from "../../exchange/ImportPreview.svelte";
  import { importedText } from "../../exchange/tables";
  import { call } from "../../lib/api";
  import type { ImportSummary } from "../../lib/bindings";
  import { chooseFiles } from "../../lib/files";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import NoneYet from "../../planning/records/NoneYet.svelte";
  import LoopNames from "../LoopNames.svelte";
  import UnitPage from "./UnitPage.svelte";
  import { writeWorkbooks } from "./workbooks";

  let typed = $state("");
  /** The lists that have come back, until they are imported. */
  let returned = $state.raw<string[]>([]);
  let isNaming = $state(false);
  const list = live(() => call("find_units", { typed }));
  const units = $derived(list.value?.units ?? []);
  const strays = $derived(list.value?.found_without_unit ?? []);
  const picked = $derived(navigation.selected.unit?.[0]);
  const current = $derived(units.find(({ name }) => picked?.kind === "unit" && name === picked.key) ?? units[0]);

  async function chooseLists(): Promise<void> {
    returned = await chooseFiles(["xlsx", "xls", "ods", "csv"]);
  }

  function finish(summary: ImportSummary): void {
    returned = [];
    session.message = { words: importedText(summary) };
  }

  onMount(() => {
    const listening = getCurrentWebview().onDragDropEvent(({ payload }) => {
      if (payload.type === "drop" && !session.readOnly) returned = payload.paths;
    });
    return () => void listening.then((stop) => stop());
  });
</script>

{#if returned.length}
  <section class="page stack">
    <div class="row">
      <p class="grow muted">{t("import-files", { count: returned.length })}</p>
      <button onclick={() => (returned = [])}>{t("ui-cancel")}</button>
    </div>
    <ImportPreview source={{ files: returned }} kind="pagers" ondone={finish} />
  </section>
{:else}
  <div class="row tools">
    <input type="search" aria-label={t("units-search")} placeholder={t("units-search")} bind:value={typed} />
    <span class="grow"></span>
    {#if session.conventions?.four_block_loop_names}
      <button disabled={session.readOnly} onclick={() => (isNaming = true)}>{t("naming-title")} …</button>
    {/if}
    <button onclick={() => writeWorkbooks(null)}><Icon.Write />{t("workbooks-write-all")} …</button>
    <button disabled={session.readOnly} onclick={chooseLists}><Icon.Read />{t("workbooks-read")} …</button>
  </div>
  <Failure error={list.error} />
  {#if strays.length}
    <p class="row tools">
      {t("units-found-without")}
      {#each strays as [key, holder] (key)}<span>{holder} <KeyLink key={{ kind: "pager", key }} /></span>{/each}
    </p>
  {/if}
  {#if current}
    <div class="split">
      <nav aria-label={t("tab-unit")}>
        {#each units as { name, pagers } (name)}
          <button
            aria-current={name === current.name}
            onclick={() => navigation.select("unit", [{ kind: "unit", key: name }])}
          >
            <span class="grow">{name}</span>
            <span class="muted">{pagers}</span>
          </button>
        {/each}
        {#if list.value?.without_unit}
          <button class="link" onclick={() => navigation.go("pager")}>
            {t("units-without", { count: list.value.without_unit })}
          </button>
        {/if}
      </nav>
      {#key current.name}<UnitPage unit={current.name} found={current.found} />{/key}
    </div>
  {:else if list.value && !strays.length && typed}
    <p class="empty">{t("ui-no-match")}</p>
  {:else if list.value && !strays.length}
    <NoneYet kind="unit" about={t("units-none")} />
  {/if}
{/if}
{#if isNaming}<LoopNames onclose={() => (isNaming = false)} />{/if}

<style>
  .tools {
    padding: 8px 20px;
    border-bottom: 1px solid var(--line);
  }
  input {
    width: 190px;
  }
  .split {
    grid-template-columns: max(220px, 18%) minmax(0, 1fr);
  }
  nav {
    padding: 6px 10px;
    overflow: auto;
  }
  nav button {
    display: flex;
    gap: 8px;
    width: 100%;
    padding: 4px 10px;
    border: 0;
    text-align: left;
    white-space: normal;
    overflow-wrap: anywhere;
    outline-offset: -2px;
  }
  nav .muted {
    flex: none;
  }
  [aria-current="true"] {
    background: var(--accent-soft);
    font-weight: 600;
  }
</style>
