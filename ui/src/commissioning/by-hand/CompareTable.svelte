<!-- Reads what the maker's tool shows: first as a preview, then for the record. -->
<script lang="ts">
  import { SvelteMap } from "svelte/reactivity";
  import Failure from "../../components/Failure.svelte";
  import Notice from "../../components/Notice.svelte";
  import Mapping from "../../exchange/Mapping.svelte";
  import { call } from "../../lib/api";
  import { choices, type MakersColumn, type Notation } from "../../lib/bindings";
  import { chooseFile } from "../../lib/files";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import Comparisons from "../programming/Comparisons.svelte";

  interface Props {
    siren: string;
    notation: Notation;
    /** It asks for the file that the maker's tool saves, and not for a table. */
    isMakersFile?: boolean;
    /** Comparing is what the user has to do now. */
    isNext?: boolean;
  }
  const { siren, notation, isMakersFile = false, isNext = false }: Props = $props();
  let pasted = $state("");
  let file = $state<string | null>(null);
  /** A file may be saved anew and chosen again under the same name. */
  let picks = $state(0);
  const chosenColumns = new SvelteMap<string, MakersColumn>();
  const table = $derived({ file, pasted, notation, columns: [...chosenColumns] });
  const preview = live(() => {
    void picks;
    return file || pasted.trim() ? call("compare_table", { siren, table, preview: true }) : undefined;
  });
  const differences = $derived(preview.value?.lines.filter(({ edit }) => edit !== "keep") ?? []);

  async function load(): Promise<void> {
    const path = await chooseFile(isMakersFile ? [] : ["csv", "tsv", "txt", "xlsx", "xls", "ods"]);
    if (!path) return;
    file = path;
    picks += 1;
    pasted = "";
  }

  /** It runs again with each answer. The verdict stands first, so the text just above it stays in view too. */
  function reveal(verdict: HTMLElement): void {
    if (preview.value ?? preview.error) verdict.scrollIntoView({ block: "nearest" });
  }

  function choose(heading: string, column: MakersColumn | null): void {
    if (column) chosenColumns.set(heading, column);
    else chosenColumns.delete(heading);
  }

  async function record(): Promise<void> {
    const comparison = call("compare_table", { siren, table, preview: false });
    if (!(await session.act(comparison, () => t("manual-table-recorded")))) return;
    file = null;
    pasted = "";
  }
</script>

<h3>{t(isMakersFile ? "makers-file-step-read" : "manual-compare-title")}</h3>
{#if !isMakersFile}
  <label class="labelled">
    <span>{t("manual-compare-hint")}</span>
    <textarea rows="4" bind:value={pasted} oninput={() => (file = null)}></textarea>
  </label>
{/if}
<div class="row">
  <button class:primary={isNext && !preview.value} onclick={load}>
    {t(isMakersFile ? "makers-file-read" : "manual-load")}
  </button>
  <span class="muted">{file}</span>
</div>
{#if preview.error}
  <div {@attach reveal}><Failure error={preview.error} /></div>
{/if}
{#if preview.value}
  {@const { columns, left_out, problem, lines, matches } = preview.value}
  <div class="card stack">
    <div class="stack tight" {@attach reveal}>
      {#if problem}
        <Notice tone="error">{say(problem)}</Notice>
      {:else}
        <Notice tone={matches ? "good" : "error"}>
          <p><strong>{t(matches ? "run-table-matches" : "run-differs")}.</strong></p>
          <p>{t("manual-table-read", { count: lines.length })}</p>
          {#if left_out.length}<p>{t("manual-left-out-title", { count: left_out.length })}</p>{/if}
        </Notice>
        <div class="row">
          <button class="primary" disabled={session.readOnly} onclick={record}>{t("manual-record-table")}</button>
        </div>
      {/if}
    </div>
    {#if columns.length}
      <Mapping
        {columns}
        offered={choices.MakersColumn.map(([code, label]) => [code, t(label)])}
        onmap={(index, column) => choose(columns[index]?.heading ?? "", column)}
      />
    {/if}
    {#if !problem}
      {#if differences.length}
        <Comparisons lines={differences} before={t("run-in-controller")} after={t("run-in-plan")} />
      {/if}
      {#if left_out.length}
        <h4>{t("manual-left-out-title", { count: left_out.length })}</h4>
        {#each left_out as note, index (index)}<p class="muted">{say(note)}</p>{/each}
      {/if}
    {/if}
  </div>
{/if}

<style>
  h4 {
    margin: 0;
  }
</style>
