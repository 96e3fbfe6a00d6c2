<script lang="ts">
  import Busy from "../components/Busy.svelte";
  import Failure from "../components/Failure.svelte";
  import More from "../components/More.svelte";
  import PathInput from "../components/PathInput.svelte";
  import type { DescribedConflict, MergeSummary, MergeSide } from "../lib/bindings";
  import { keyText } from "../lib/format";
  import { say, t } from "../lib/i18n.svelte";
  import { session } from "../lib/session.svelte";
  import { Task } from "../lib/task.svelte";
  import { fieldName, valueText } from "../lib/values";
  import ChangePreview from "./ChangePreview.svelte";

  const sides = ["mine", "theirs"] as const;
  const task = new Task();
  let path = $state("");
  let password = $state("");
  let each: Record<string, MergeSide> = {};
  let report = $state.raw<MergeSummary>();

  async function merge(preview: boolean): Promise<void> {
    report = await task.run("merge", { path, password: password || null, decisions: { each, prefer: null }, preview });
    if (!report?.applied) return;
    choose("");
    session.message = { words: t("handover-merged") };
  }

  function choose(chosen: string): void {
    [path, each, report] = [chosen, {}, undefined];
  }

  async function decide(conflicts: DescribedConflict[], side: MergeSide): Promise<void> {
    for (const { id } of conflicts) each[id] = side;
    await merge(true);
  }

  const value = (conflict: DescribedConflict, side: MergeSide): string =>
    conflict.kind === "field" ? `: ${valueText(conflict.record.kind, conflict.field, conflict[side])}` : "";
</script>

<section class="page stack">
  <h2>{t("handover-merge")}</h2>
  <PathInput label={t("handover-package")} extensions={[]} bind:path={() => path, choose} />
  <div class="row bottom">
    <label class="labelled"><span>{t("handover-password")}</span><input type="password" bind:value={password} /></label>
    <button disabled={task.running} onclick={() => path && merge(true)}>{t("handover-preview")}</button>
    {#if task.running}<Busy label={t("import-reading")} />{/if}
  </div>
  <Failure error={task.error} />
  {#if report}
    {@const { added, changed, deleted, records, conflicts, open_conflicts } = report}
    <div class="row">
      <h3 class="grow">{t("merge-summary", { added, changed, deleted, records })}</h3>
      <button
        class="primary"
        disabled={open_conflicts > 0 || task.running || session.readOnly}
        onclick={() => merge(false)}
      >
        {t("handover-apply")}
      </button>
    </div>
    {#if conflicts.length}
      <div class="row">
        <strong class="grow" class:error={open_conflicts}>{t("handover-conflicts", { count: open_conflicts })}</strong>
        {#each sides as side (side)}<button onclick={() => decide(conflicts, side)}>
            {t(`handover-all-${side}`)}
          </button>{/each}
      </div>
      <More items={conflicts} step={30}>
        {#snippet children(shown)}
          {#each shown as conflict (conflict.id)}
            <fieldset class="card stack tight">
              <legend>
                {conflict.kind === "field"
                  ? `${t(`kind-${conflict.record.kind}`)} ${keyText(conflict.record)}: ${fieldName(conflict.record.kind, conflict.field)}`
                  : say(conflict.message)}
              </legend>
              {#each sides as side (side)}
                <label class="check">
                  <input
                    type="radio"
                    name={conflict.id}
                    checked={conflict.decision === side}
                    onchange={() => decide([conflict], side)}
                  />{t(`handover-${side}`)}{value(conflict, side)}
                </label>
              {/each}
            </fieldset>
          {/each}
        {/snippet}
      </More>
    {/if}
    <ChangePreview changes={report.changes} />
  {/if}
</section>
