<!-- The choices that only some tables need. -->
<script lang="ts">
  import Select from "../components/Select.svelte";
  import type { ImportOptions, ImportSummary, SheetOutcome } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";
  import { systems } from "./tables";

  let { summary, options = $bindable() }: { summary: ImportSummary; options: ImportOptions } = $props();

  const offersSystem = $derived(
    options.epsg !== null ||
      summary.sheets.some(hasEastings) ||
      summary.refused.some(({ cause }) => cause.id.startsWith("position-")),
  );
  const offersKeeping = $derived(options.keep_columns || summary.sheets.some(hasUnknownPagerColumns));

  function hasEastings({ layout }: SheetOutcome): boolean {
    return Boolean(layout?.columns.some(({ column }) => column === "east"));
  }

  function hasUnknownPagerColumns({ kind, layout }: SheetOutcome): boolean {
    return kind === "pagers" && Boolean(layout?.columns.some(({ column, sample }) => sample && !column));
  }
</script>

{#if offersSystem || offersKeeping}
  <div class="row bottom">
    {#if offersSystem}
      <Select
        label={t("import-system")}
        bind:value={() => options.epsg, (epsg) => (options = { ...options, epsg })}
        options={[[null, t("import-automatic")], ...systems]}
      />
    {/if}
    {#if offersKeeping}
      <label class="check">
        <input
          type="checkbox"
          bind:checked={() => options.keep_columns, (keep_columns) => (options = { ...options, keep_columns })}
        />
        {t("import-keep-columns")}
      </label>
    {/if}
  </div>
{/if}
