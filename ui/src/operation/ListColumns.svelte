<!-- What the columns of another system's list were taken for, for the user to correct. -->
<script lang="ts">
  import { untrack } from "svelte";
  import Select from "../components/Select.svelte";
  import Mapping from "../exchange/Mapping.svelte";
  import { corrected, noCorrections, offeredIn } from "../exchange/tables";
  import { call } from "../lib/api";
  import type { ListCorrections, TableKind } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";

  interface Props {
    path: string;
    kind: TableKind;
    corrections: ListCorrections;
  }
  let { path, kind, corrections = $bindable() }: Props = $props();

  // If the file cannot be read at all, the result beside this says why.
  const layout = live(() => (path ? call("list_layout", { path, kind, corrections }) : undefined));

  // Corrections belong to one file, so another one starts without them.
  let correctedPath = untrack(() => path);
  $effect.pre(() => {
    if (path === correctedPath) return;
    correctedPath = path;
    corrections = noCorrections();
  });
</script>

{#if layout.value}
  {@const { format, header_row: row, sheet, sheets, columns } = layout.value}
  <div class="card stack tight" role="group" aria-label={t("list-columns")}>
    <div class="row bottom">
      <p class="grow muted">{row ? t("import-detected", { format, row }) : t("list-no-header", { format })}</p>
      {#if sheets.length > 1}
        <Select
          label={t("import-sheet")}
          bind:value={() => sheet, (name) => (corrections = { sheet: name, columns: [] })}
          options={sheets.map((name) => [name, name])}
        />
      {/if}
    </div>
    <Mapping
      {columns}
      offered={offeredIn(layout.value)}
      onmap={(index, column) =>
        (corrections = { ...corrections, columns: corrected(corrections.columns, index, column) })}
    />
  </div>
{/if}
