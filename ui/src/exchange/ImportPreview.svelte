<!-- Shows what a table would change, takes corrections, and imports it. -->
<script lang="ts">
  import Busy from "../components/Busy.svelte";
  import Failure from "../components/Failure.svelte";
  import Notice from "../components/Notice.svelte";
  import { call } from "../lib/api";
  import type { ImportOptions, ImportSummary, TableKind, TableSource } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import { Task } from "../lib/task.svelte";
  import BoundaryChoice from "./BoundaryChoice.svelte";
  import GssiQuestion from "./GssiQuestion.svelte";
  import ImportConflicts from "./ImportConflicts.svelte";
  import ImportMembers from "./ImportMembers.svelte";
  import ImportResult from "./ImportResult.svelte";
  import ImportSettings from "./ImportSettings.svelte";
  import Sheets from "./Sheets.svelte";
  import { noOptions } from "./tables";
  import UnknownLoops from "./UnknownLoops.svelte";

  interface Props {
    source: TableSource;
    kind: TableKind;
    ondone: (summary: ImportSummary) => void;
  }
  const { source, kind, ondone }: Props = $props();

  const task = new Task();
  /** Stays the same while a parent hands in an equal source again. */
  const table = $derived(JSON.stringify([source, kind]));
  // Corrections belong to one table, so another one starts without them.
  let options: ImportOptions = $derived.by(() => {
    void table;
    return noOptions();
  });
  let isTyping = $state(false);

  const input = $derived({ source, kind, options });
  const preview = live(async () => {
    const [asked, askedTable] = [input, table];
    return { asked, askedTable, summary: await call("import", { ...asked, mode: "preview" }) };
  });
  // It stays on the screen while a correction is worked out, but only the newest may be applied.
  const summary = $derived(preview.value?.askedTable === table ? preview.value.summary : undefined);
  const isCurrent = $derived(preview.value?.asked === input && !isTyping);
  const waitsForGssi = $derived(Boolean(summary?.needs_gssi && summary.refused_rows));
  const canApply = $derived(
    isCurrent &&
      !waitsForGssi &&
      Boolean(summary?.changes.length) &&
      !summary?.open_conflicts &&
      !summary?.open_questions &&
      !session.readOnly &&
      !task.running,
  );

  async function apply(): Promise<void> {
    const mode = summary?.refused_rows ? "skip-bad-rows" : "all-or-nothing";
    // A parent may take this component away as soon as the district has changed.
    const finish = ondone;
    const done = await task.run("import", { ...input, mode });
    if (done?.applied) finish(done);
  }
</script>

{#if kind === "boundaries"}<BoundaryChoice layers={summary?.sheets ?? []} bind:options />{/if}
<Failure error={task.error ?? preview.error} />
{#if preview.error && (options.sheets.length || options.sheet !== null)}
  <button onclick={() => (options = noOptions())}>{t("import-start-over")}</button>
{/if}
{#if task.running || (!summary && !preview.error)}<Busy label={t("import-reading")} />{/if}
{#if summary}
  {@const { added, changed, unchanged, predefined, refused_rows: refused } = summary}
  {#if summary.needs_gssi || options.gssi !== null}
    <GssiQuestion bind:isTyping bind:gssi={() => options.gssi, (gssi) => (options = { ...options, gssi })} />
  {/if}
  {#if summary.layout?.problem}
    <Notice tone="error">{say(summary.layout.problem)}</Notice>
  {:else}
    <div class="row">
      <h2 class="grow">
        {#if waitsForGssi}
          {t("import-waits")}
        {:else if summary.units.length}
          {t("members-summary", { changed, unchanged, refused })}
        {:else}
          {t("import-summary", { added, changed, unchanged, predefined, refused })}
        {/if}
      </h2>
      <button class:primary={!refused || waitsForGssi} disabled={!canApply} onclick={apply}>
        {t(refused && !waitsForGssi ? "import-mode-skip-bad-rows" : "import-mode-all-or-nothing")}
      </button>
    </div>
  {/if}
  <!-- A sheet of loops that waits for its group may have them all. -->
  <UnknownLoops loops={waitsForGssi ? [] : summary.unknown_loops} bind:options />
  {#if summary.conflicts.length}<ImportConflicts {summary} bind:options />{/if}
  {#if summary.units.length}<ImportMembers {summary} bind:options />{/if}
  <!-- A correction of columns is for one file. -->
  {#if summary.sheets.length && kind !== "boundaries" && !("files" in source && source.files.length > 1)}
    <div class="card stack">
      <Sheets sheets={summary.sheets} readsAll={kind === "all"} showsCounts={!waitsForGssi} bind:options />
      <ImportSettings {summary} bind:options />
    </div>
  {:else}
    <ImportSettings {summary} bind:options />
  {/if}
  {#if !summary.layout?.problem && !waitsForGssi}<ImportResult {summary} />{/if}
{/if}
