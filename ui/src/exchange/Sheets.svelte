<!-- Which sheets are read as what, and with which columns, for the user to correct. -->
<script lang="ts">
  import Select from "../components/Select.svelte";
  import type { Column, ImportOptions, SheetChoice, SheetOutcome, TableKind } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";
  import Mapping from "./Mapping.svelte";
  import { corrected, offeredIn, sheetKinds } from "./tables";

  interface Props {
    sheets: SheetOutcome[];
    readsAll: boolean;
    showsCounts: boolean;
    options: ImportOptions;
  }
  let { sheets, readsAll, showsCounts, options = $bindable() }: Props = $props();

  const read = $derived(sheets.filter(({ layout }) => layout));
  let opened = $state<string>();
  /** The sheet whose columns are shown. */
  const shown = $derived(
    read.find(({ name }) => name === opened) ??
      read.find(({ layout }) => layout?.problem) ??
      (readsAll && sheets.length > 1 ? undefined : read[0]),
  );

  function choose(choice: SheetChoice): void {
    options = { ...options, sheets: [...options.sheets.filter(({ name }) => name !== choice.name), choice] };
  }

  function chooseKind(name: string, kind: TableKind | null): void {
    choose({ name, kind, columns: [] });
  }

  function mapColumn({ name, kind }: SheetOutcome, index: number, column: Column | null): void {
    if (readsAll) {
      const earlier = options.sheets.find((choice) => choice.name === name)?.columns ?? [];
      choose({ name, kind, columns: corrected(earlier, index, column) });
    } else {
      options = { ...options, columns: corrected(options.columns, index, column) };
    }
  }
</script>

{#if readsAll && sheets.length > 1}
  <table>
    <tbody>
      {#each sheets as { name, kind, layout, accepted, refused } (name)}
        <tr>
          <th scope="row">{name}</th>
          <td>
            <select
              aria-label={t("import-sheet-kind", { sheet: name })}
              bind:value={() => kind, (chosen) => chooseKind(name, chosen)}
            >
              <option value={null}>{t("import-sheet-skip")}</option>
              {#each sheetKinds as code (code)}<option value={code}>{t(`table-${code}`)}</option>{/each}
            </select>
          </td>
          <td>{layout && showsCounts ? t("import-sheet-rows", { accepted, refused }) : ""}</td>
          <td>
            {#if layout}
              <button
                class="link"
                aria-label={t("import-sheet-columns", { sheet: name })}
                aria-expanded={shown?.name === name}
                onclick={() => (opened = opened === name ? undefined : name)}
              >
                {t("import-show-columns")}
              </button>
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}
{#if shown?.layout}
  {@const sheet = shown}
  {@const layout = shown.layout}
  <div class="row bottom">
    <p class="grow muted">
      {t(`table-${sheet.kind}`)} ·
      {layout.header_row ? t("import-detected", { format: layout.format, row: layout.header_row }) : layout.format}
    </p>
    {#if !readsAll && sheets.length > 1}
      <Select
        label={t("import-sheet")}
        bind:value={() => sheet.name, (name) => (options = { ...options, sheet: name, columns: [] })}
        options={sheets.map(({ name }) => [name, name])}
      />
    {/if}
  </div>
  <Mapping
    columns={layout.columns}
    offered={offeredIn(layout)}
    onmap={(index, column) => mapColumn(sheet, index, column)}
  />
{/if}

<style>
  th,
  td {
    vertical-align: middle;
  }
</style>
