<!-- What each column was taken for, for the user to correct. -->
<script lang="ts" generics="Meaning">
  import Select from "../components/Select.svelte";
  import { t } from "../lib/i18n.svelte";

  interface Props {
    columns: { heading: string; column: Meaning | null; sample?: string }[];
    /** What a column can be, with its label. */
    offered: [Meaning, string][];
    onmap: (index: number, column: Meaning | null) => void;
  }
  const { columns, offered, onmap }: Props = $props();

  const choices = $derived<[Meaning | null, string][]>([[null, t("import-unknown-column")], ...offered]);
</script>

<div class="mapping">
  {#each columns as { heading, column, sample }, index (index)}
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
