<script lang="ts">
  import { getCurrentWebview } from "@tauri-apps/api/webview";
  import { onMount } from "svelte";
  import Busy from "../components/Busy.svelte";
  import Failure from "../components/Failure.svelte";
  import More from "../components/More.svelte";
  import Notice from "../components/Notice.svelte";
  import PathInput from "../components/PathInput.svelte";
  import Select from "../components/Select.svelte";
  import { call } from "../lib/api";
  import type { ImportMode, ImportOptions, TableKind, TableSource } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import { Task } from "../lib/task.svelte";
  import ChangePreview from "./ChangePreview.svelte";
  import Mapping from "./Mapping.svelte";

  const kinds = ["loops", "areas", "senders", "sirens", "pagers", "boundaries"] as const;
  const extensions = ["xlsx", "xls", "ods", "csv", "tsv", "txt", "json", "geojson"];
  const task = new Task();
  let kind = $state<TableKind>("loops");
  let source = $state.raw<TableSource>();
  let options: ImportOptions = $derived.by(() => {
    void [kind, source];
    return { sheet: null, columns: [], gssi: null, utm_zone: null };
  });
  const input = $derived(source && { source, kind, options });
  // Only the preview of what would be imported now may be applied.
  const preview = live(() => {
    const asked = input;
    return asked && call("import", { ...asked, mode: "preview" }).then((report) => ({ asked, report }));
  });
  const report = $derived(preview.value?.asked === input ? preview.value?.report : undefined);

  async function apply(mode: ImportMode): Promise<void> {
    const done = input && (await task.run("import", { ...input, mode }));
    if (!done?.applied) return;
    source = undefined;
    session.message = { words: t("import-done", { added: done.added, changed: done.changed }) };
  }

  onMount(() => {
    const listening = getCurrentWebview().onDragDropEvent(({ payload }) => {
      if (payload.type === "drop" && payload.paths[0]) source = { file: payload.paths[0] };
    });
    return () => void listening.then((stop) => stop());
  });
</script>

<section class="page stack">
  <div class="row bottom">
    <Select label={t("import-kind")} bind:value={kind} options={kinds.map((code) => [code, t(`table-${code}`)])} />
    <div class="grow">
      <PathInput
        label={t("ui-file")}
        {extensions}
        bind:path={
          () => (source && "file" in source ? source.file : ""), (file) => (source = file ? { file } : undefined)
        }
      />
    </div>
  </div>
  {#if !source || "pasted" in source}
    <label class="labelled">
      <span>{t("import-hint")}</span>
      <textarea
        rows={source ? 2 : 8}
        value={source?.pasted ?? ""}
        oninput={({ currentTarget: { value } }) => (source = value.trim() ? { pasted: value } : undefined)}></textarea>
    </label>
  {/if}
  <Failure error={task.error ?? preview.error} />
  {#if task.running || (source && !report && !preview.error)}<Busy label={t("import-reading")} />{/if}
  {#if report}
    {@const { added, changed, unchanged, predefined, refused_rows: refused } = report}
    {#if report.layout}<Mapping layout={report.layout} {kind} bind:options />{/if}
    {#if report.layout?.problem}
      <Notice tone="error">{say(report.layout.problem)}</Notice>
    {:else}
      <div class="row">
        <h2 class="grow">{t("import-summary", { added, changed, unchanged, predefined, refused })}</h2>
        <button
          class:primary={!refused}
          disabled={!report.changes.length || session.readOnly || task.running}
          onclick={() => apply(refused ? "skip-bad-rows" : "all-or-nothing")}
        >
          {t(refused ? "import-mode-skip-bad-rows" : "import-mode-all-or-nothing")}
        </button>
      </div>
      <div class="stack tight">
        <More items={report.refused} step={10}>
          {#snippet children(shown)}{#each shown as refusal, index (index)}<Notice tone="error">
                {t("import-refusal", { ...refusal })}
              </Notice>{/each}{/snippet}
        </More>
        <More items={report.notes} step={10}>
          {#snippet children(shown)}{#each shown as note, index (index)}<Notice tone="warning">
                {say(note)}
              </Notice>{/each}{/snippet}
        </More>
      </div>
      <ChangePreview changes={report.changes} />
    {/if}
  {/if}
</section>
