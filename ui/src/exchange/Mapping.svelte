<!-- What was detected in a table, for the user to correct. -->
<script lang="ts">
  import IdentitySelect from "../components/IdentitySelect.svelte";
  import Select from "../components/Select.svelte";
  import type { Column, ImportOptions, TableKind, TableLayout } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";

  let {
    layout,
    kind,
    options = $bindable(),
  }: { layout: TableLayout; kind: TableKind; options: ImportOptions } = $props();
  const has = (wanted: Column): boolean => layout.columns.some(({ column }) => column === wanted);

  function map(index: number, column: Column | null): void {
    const others = options.columns.filter(([other]) => other !== index);
    options = { ...options, columns: column ? [...others, [index, column]] : others };
  }
</script>

<div class="card stack">
  <div class="row bottom">
    <p class="grow muted">{t("import-detected", { format: layout.format, row: layout.header_row })}</p>
    {#if layout.sheets.length > 1}
      <Select
        label={t("import-sheet")}
        bind:value={() => layout.sheet, (sheet) => (options = { ...options, sheet, columns: [] })}
        options={layout.sheets.map((name) => [name, name])}
      />
    {/if}
    {#if layout.offered.includes("gssi") && !has("gssi")}
      <IdentitySelect
        kind="group"
        label={t("import-group")}
        bind:value={() => options.gssi, (gssi) => (options = { ...options, gssi })}
      />
    {/if}
    {#if kind === "sirens" && has("east")}
      <Select
        label={t("column-zone")}
        bind:value={() => options.utm_zone, (utm_zone) => (options = { ...options, utm_zone })}
        options={[
          [null, t("import-automatic")],
          [32, "32"],
          [33, "33"],
        ]}
      />
    {/if}
  </div>
  <div class="mapping">
    {#each layout.columns as { heading, column, sample }, index (index)}
      {#if heading || sample}
        <div>
          <Select
            label={heading || t("import-no-heading")}
            bind:value={() => column, (to) => map(index, to)}
            options={[
              [null, t("import-unknown-column")],
              ...layout.offered.map((code) => [code, t(`column-${code}`)] as const),
            ]}
          />
          <small class="muted" title={sample}>{sample}</small>
        </div>
      {/if}
    {/each}
  </div>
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
