<!-- The values of an export that were changed both in the file and in the district, for the user to choose. -->
<script lang="ts">
  import More from "../components/More.svelte";
  import type { ImportConflict, ImportOptions, ImportSummary, MergeSide } from "../lib/bindings";
  import { keyText } from "../lib/format";
  import { say, t } from "../lib/i18n.svelte";

  let { summary, options = $bindable() }: { summary: ImportSummary; options: ImportOptions } = $props();

  const sides = ["mine", "theirs"] as const;

  function decide({ id }: ImportConflict, side: MergeSide): void {
    options = { ...options, decisions: { ...options.decisions, [id]: side } };
  }

  function decideAll(side: MergeSide): void {
    options = { ...options, decisions: {}, prefer: side };
  }

  function subject({ record, column }: ImportConflict): string {
    return `${t(`kind-${record.kind}`)} ${keyText(record)}: ${column}`;
  }
</script>

<section class="card stack tight" aria-label={t("import-conflicts")}>
  <div class="row">
    <strong class="grow" class:error={summary.open_conflicts}>
      {t("handover-conflicts", { count: summary.open_conflicts })}
    </strong>
    {#each sides as side (side)}
      <button onclick={() => decideAll(side)}>{t(`import-all-${side}`)}</button>
    {/each}
  </div>
  <p class="muted">{t("import-conflicts-hint")}</p>
  <More items={summary.conflicts} step={30}>
    {#snippet children(shown)}
      <table>
        <thead>
          <tr>
            <th scope="col">{t("import-conflict-row")}</th>
            <th scope="col">{t("pdf-concerns")}</th>
            {#each sides as side (side)}<th scope="col">{t(`import-side-${side}`)}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each shown as conflict, index (index)}
            <tr>
              <td>{conflict.sheet === null ? "" : `${conflict.sheet}, `}{conflict.row}</td>
              <th scope="row">{subject(conflict)}</th>
              {#each sides as side (side)}
                <td>
                  <label class="check">
                    <input
                      type="radio"
                      name="import-conflict-{index}"
                      checked={(options.decisions[conflict.id] ?? options.prefer) === side}
                      onchange={() => decide(conflict, side)}
                    />{say(conflict[side])}
                  </label>
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    {/snippet}
  </More>
</section>
