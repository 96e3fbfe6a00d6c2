<!-- Takes a file, or cells from the clipboard, and leads to their preview. -->
<script lang="ts">
  import { getCurrentWebview } from "@tauri-apps/api/webview";
  import { onMount } from "svelte";
  import PathInput from "../components/PathInput.svelte";
  import Select from "../components/Select.svelte";
  import type { ImportSummary, TableKind, TableSource } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";
  import { navigation } from "../lib/navigation.svelte";
  import { session } from "../lib/session.svelte";
  import ImportPreview from "./ImportPreview.svelte";
  import PopulationImport, { attendImport } from "./PopulationImport.svelte";
  import { importedText, sheetKinds, tableExtensions } from "./tables";

  const kinds = $derived<[TableKind, string][]>([
    ["all", t("import-kind-all")],
    ...[...sheetKinds, "boundaries" as const, "population" as const].map((kind): [TableKind, string] => [
      kind,
      t(`table-${kind}`),
    ]),
  ]);
  const job = attendImport();
  let kind = $state<TableKind>(job.running || job.unseen ? "population" : (navigation.importKind ?? "all"));
  navigation.importKind = undefined;
  let source = $state.raw<TableSource>();

  function path(): string {
    return source && "file" in source ? source.file : "";
  }

  function chooseFile(file: string): void {
    source = file ? { file } : undefined;
  }

  function paste(pasted: string): void {
    source = pasted.trim() ? { pasted } : undefined;
  }

  function finish(summary: ImportSummary): void {
    source = undefined;
    // The kind was that of this table, and the next may hold something else.
    kind = "all";
    session.message = { words: importedText(summary) };
  }

  onMount(() => {
    const listening = getCurrentWebview().onDragDropEvent(({ payload }) => {
      if (payload.type === "drop" && payload.paths[0]) chooseFile(payload.paths[0]);
    });
    return () => void listening.then((stop) => stop());
  });
</script>

<section class="page stack">
  <div class="row bottom">
    <Select label={t("import-kind")} bind:value={kind} options={kinds} />
    <div class="grow"><PathInput label={t("ui-file")} extensions={tableExtensions} bind:path={path, chooseFile} /></div>
  </div>
  {#if kind === "population"}
    <PopulationImport path={path()} {job} />
  {:else if !source || "pasted" in source}
    <label class="labelled">
      <span>{t("import-hint")}</span>
      <textarea rows={source ? 2 : 8} bind:value={() => (source && "pasted" in source ? source.pasted : ""), paste}
      ></textarea>
    </label>
  {/if}
  {#if source && kind !== "population"}<ImportPreview {source} {kind} ondone={finish} />{/if}
</section>
