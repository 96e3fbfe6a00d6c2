<!-- Reads what the maker's tool shows: first as a preview, then for the record. -->
<script lang="ts">
  import { SvelteMap } from "svelte/reactivity";
  import Failure from "../../components/Failure.svelte";
  import Notice from "../../components/Notice.svelte";
  import Select from "../../components/Select.svelte";
  import { call } from "../../lib/api";
  import { choices, type MakersColumn, type Notation } from "../../lib/bindings";
  import { chooseFile } from "../../lib/files";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import Comparisons from "../programming/Comparisons.svelte";

  const { siren, notation }: { siren: string; notation: Notation } = $props();
  let pasted = $state("");
  let file = $state<string | null>(null);
  const chosenColumns = new SvelteMap<string, MakersColumn>();
  const table = $derived({ file, pasted, notation, columns: [...chosenColumns] });
  const preview = live(() =>
    file || pasted.trim() ? call("compare_table", { siren, table, preview: true }) : undefined,
  );
  const differences = $derived(preview.value?.lines.filter(({ edit }) => edit !== "keep") ?? []);

  async function load(): Promise<void> {
    const path = await chooseFile(["csv", "tsv", "txt", "xlsx", "xls", "ods"]);
    if (!path) return;
    file = path;
    pasted = "";
  }

  /** While the user types, the text must stay in view instead. */
  function revealIfLoaded(card: HTMLElement): void {
    if (file) card.scrollIntoView({ block: "nearest" });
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

<h3>{t("manual-compare-title")}</h3>
<label class="labelled">
  <span>{t("manual-compare-hint")}</span>
  <textarea rows="4" bind:value={pasted} oninput={() => (file = null)}></textarea>
</label>
<div class="row">
  <button onclick={load}>{t("manual-load")}</button>
  <span class="muted">{file}</span>
</div>
<Failure error={preview.error} />
{#if preview.value}
  {@const { columns, left_out, problem, lines, matches } = preview.value}
  <div class="card stack" {@attach revealIfLoaded}>
    {#if columns.length}
      <div class="columns">
        {#each columns as { heading, column }, index (index)}
          <Select
            label={heading}
            bind:value={() => column, (chosen) => choose(heading, chosen)}
            options={[
              [null, t("makers-column-unknown")],
              ...choices.MakersColumn.map(([code, label]) => [code, t(label)] as const),
            ]}
          />
        {/each}
      </div>
    {/if}
    {#if problem}
      <Notice tone="error">{say(problem)}</Notice>
    {:else}
      <Notice tone={matches ? "good" : "error"}>
        <p><strong>{t(matches ? "run-table-matches" : "run-differs")}.</strong></p>
        <p>{t("manual-table-read", { count: lines.length })}</p>
      </Notice>
      {#if differences.length}
        <Comparisons lines={differences} before={t("run-in-controller")} after={t("run-in-plan")} />
      {/if}
      {#if left_out.length}
        <h4>{t("manual-left-out-title", { count: left_out.length })}</h4>
        {#each left_out as note, index (index)}<p class="muted">{say(note)}</p>{/each}
      {/if}
      <div class="row">
        <button class="primary" disabled={session.readOnly} onclick={record}>{t("manual-record-table")}</button>
      </div>
    {/if}
  </div>
{/if}

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(155px, 1fr));
    gap: 8px;
  }
  h4 {
    margin: 0;
  }
</style>
