<!-- What each column was taken for, for the user to correct. -->
<script lang="ts">
  import Select from "../components/Select.svelte";
  import type { Column, TableLayout } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";

  const { layout, onmap }: { layout: TableLayout; onmap: (index: number, column: Column | null) => void } = $props();

  const choices = $derived<[Column | null, string][]>([
    [null, t("import-unknown-column")],
    ...layout.offered.map((column): [Column, string] => [column, t(`column-${column}`)]),
  ]);
</script>

<div class="mapping">
  {#each layout.columns as { heading, column, sample }, index (index)}
    {#if heading || sample}
      <div>
        <Select
          label={heading || t("import-no-heading")}
          bind:value={() => column, (chosen) => onmap(index, chosen)}
          options={choices}
        />
        <small class="muted" title={sample}>{sample}</small>
      </div>
    {/if}
  {/each}
</div>

<style>
  .mapping {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(155px, 1fr));
    gap: 8px;
    max-height: 240px;
    padding: 3px;
    overflow: auto;
  }
  small,
  .mapping :global(span) {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
