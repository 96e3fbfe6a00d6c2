<!-- All that the map shows, as tables. -->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import More from "../../components/More.svelte";
  import ReadinessMark, { stateIn } from "../../components/ReadinessMark.svelte";
  import Tabs from "../../components/Tabs.svelte";
  import { call } from "../../lib/api";
  import type { CoveragePart, Scenario } from "../../lib/bindings";
  import { saveAs } from "../../lib/files";
  import { grouped } from "../../lib/format";
  import { locale, say, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";

  const { scenario }: { scenario: Scenario } = $props();
  const PARTS: CoveragePart[] = ["municipalities", "sirens", "gaps", "cells"];
  let part = $state<CoveragePart>("municipalities");
  const table = live(() => call("coverage_table", { scenario, part }));
  const rows = $derived(table.value?.rows ?? []);
  const isFigure = $derived(
    table.value?.headings.map((_, column) => rows.some((row) => typeof row[column] === "number")) ?? [],
  );

  function save(): Promise<void> {
    return saveAs(`${t("coverage-title")} ${t(`coverage-part-${part}`)}.xlsx`, (path) =>
      call("save_coverage", { scenario, part, language: locale.language, path }),
    );
  }
</script>

<div class="row">
  <div class="grow">
    <Tabs
      label={t("map-as-table")}
      tabs={PARTS}
      current={part}
      name={(tab) => t(`coverage-part-${tab}`)}
      onpick={(tab) => (part = tab)}
    />
  </div>
  <button disabled={!rows.length} onclick={save}><Icon.Sheet />{t("table-save-sheet")}</button>
</div>
<Failure error={table.error} />
{#if rows.length}
  <More items={rows}>
    {#snippet children(shown)}
      <table>
        <thead>
          <tr>
            {#each table.value?.headings ?? [] as heading, column (column)}
              <th class:figure={isFigure[column]}>{say(heading)}</th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each shown as row, index (index)}
            <tr>
              {#each row as cell, column (column)}
                {@const state = stateIn(cell)}
                <td class:figure={isFigure[column]}>
                  {#if state}<ReadinessMark {state} />{/if}
                  {typeof cell === "number" ? grouped(cell) : say(cell) || "–"}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    {/snippet}
  </More>
{:else if table.value}
  <p class="empty">{t("pdf-none")}</p>
{/if}

<style>
  td:first-child {
    white-space: nowrap;
  }
</style>
