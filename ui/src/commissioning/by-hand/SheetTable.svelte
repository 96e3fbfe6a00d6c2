<!-- What one screen of the maker's tool asks for. -->
<script lang="ts">
  import Terms from "../../help/Terms.svelte";
  import type { SheetRow } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { session } from "../../lib/session.svelte";

  interface Props {
    name: string;
    rows: SheetRow[];
    ticked: string[];
    /** Each row says whether it is to be added, changed or removed. */
    showsEdits: boolean;
    ontick: (rows: SheetRow[], isTicked: boolean) => void;
  }
  const { name, rows, ticked, showsEdits, ontick }: Props = $props();
  const toEnter = $derived(rows.filter(({ edit }) => edit !== "remove"));

  function copyValue(value: string): void {
    void session.act(navigator.clipboard.writeText(value), () => t("manual-copied", { value }));
  }

  /** As a spreadsheet or a grid takes it. What is to be removed must not be pasted in again. */
  function copyTable(): void {
    const table = toEnter.map(({ cells }) => cells.join("\t")).join("\n");
    void session.act(navigator.clipboard.writeText(table), () => t("sheet-table-copied", { name }));
  }
</script>

<section class="stack tight" aria-label={name}>
  <div class="row">
    <input
      type="checkbox"
      aria-label={t("sheet-tick-table", { name })}
      checked={rows.every(({ id }) => ticked.includes(id))}
      onchange={(event) => ontick(rows, event.currentTarget.checked)}
    />
    <h3 class="grow"><Terms text={name} /></h3>
    <button disabled={!toEnter.length} onclick={copyTable}><Icon.Duplicate />{t("sheet-copy-table")}</button>
  </div>
  <table>
    <tbody>
      {#each rows as row, position (position)}
        {@const isTicked = ticked.includes(row.id)}
        <tr class:muted={isTicked}>
          <td>
            <label class="check">
              <input type="checkbox" checked={isTicked} onchange={() => ontick([row], !isTicked)} />
              {say(row.subject)}
            </label>
          </td>
          <td class="cells">
            {#each row.cells as value, index (index)}
              <button title={t("sheet-copy-value", { value })} onclick={() => copyValue(value)}>{value}</button>
            {/each}
          </td>
          <td>
            {#if showsEdits && row.edit !== "keep"}<strong>{say(row.task)}</strong>{/if}
            {say(row.meaning)}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</section>

<style>
  table {
    table-layout: fixed;
  }
  td:first-child {
    width: 40%;
  }
  .cells {
    width: 12.5em;
  }
  .cells button {
    margin-right: 4px;
  }
</style>
