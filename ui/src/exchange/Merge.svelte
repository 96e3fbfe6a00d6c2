<script lang="ts">
  import Busy from "../components/Busy.svelte";
  import Failure from "../components/Failure.svelte";
  import More from "../components/More.svelte";
  import PathInput from "../components/PathInput.svelte";
  import MergeConflict from "../history/MergeConflict.svelte";
  import type { DescribedConflict, MergeDecisions, MergeSide, MergeSummary, PackageProgress } from "../lib/bindings";
  import { keyText } from "../lib/format";
  import { t } from "../lib/i18n.svelte";
  import { session } from "../lib/session.svelte";
  import { Work } from "../lib/task.svelte";
  import ChangePreview from "./ChangePreview.svelte";

  const sides = ["mine", "theirs"] as const;
  const task = new Work<PackageProgress>();
  let path = $state("");
  let password = $state("");
  let decisions = undecided();
  let summary = $state.raw<MergeSummary>();

  function undecided(): MergeDecisions {
    return { each: {}, prefer: null, new_ids: {} };
  }

  async function merge(preview: boolean): Promise<void> {
    const result = await task.run("merge", { path, password: password || null, decisions, preview });
    // A refused id leaves the conflicts on screen, so that it can be corrected.
    summary = result ?? summary;
    if (!result?.applied) return;
    choose("");
    session.message = { words: t("handover-merged") };
  }

  function choose(chosen: string): void {
    path = chosen;
    decisions = undecided();
    summary = undefined;
  }

  async function decide(conflicts: DescribedConflict[], side: MergeSide): Promise<void> {
    for (const { id } of conflicts) decisions.each[id] = side;
    await merge(true);
  }

  /** Without a new id, the next free one is taken. */
  async function renumber(conflict: DescribedConflict, newId: string): Promise<void> {
    const id = keyText(conflict.record);
    const others = Object.entries(decisions.new_ids).filter(([shared]) => shared !== id);
    decisions.new_ids = Object.fromEntries(newId ? [...others, [id, newId]] : others);
    await merge(true);
  }
</script>

<section class="page stack">
  <h2>{t("handover-merge")}</h2>
  <PathInput label={t("handover-package")} extensions={[]} bind:path={() => path, choose} />
  <div class="row bottom">
    <label class="labelled"><span>{t("handover-password")}</span><input type="password" bind:value={password} /></label>
    <button disabled={task.running} onclick={() => path && merge(true)}>{t("handover-preview")}</button>
    {#if task.running}<Busy
        label={t("import-reading")}
        {...task.progress}
        oncancel={task.progress && task.cancel}
      />{/if}
  </div>
  <Failure error={task.error} />
  {#if summary}
    {@const { added, changed, deleted, records, attachments, conflicts, open_conflicts } = summary}
    {@const tally = t("merge-summary", { added, changed, deleted, records })}
    <div class="row">
      <h3 class="grow">{attachments ? `${tally}, ${t("merge-attachments", { count: attachments })}` : tally}</h3>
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
        {#each sides as side (side)}
          <button onclick={() => decide(conflicts, side)}>{t(`handover-all-${side}`)}</button>
        {/each}
      </div>
      <More items={conflicts} step={30}>
        {#snippet children(shown)}
          {#each shown as conflict (conflict.id)}
            <MergeConflict
              {conflict}
              ondecide={(side) => decide([conflict], side)}
              onrenumber={(newId) => renumber(conflict, newId)}
            />
          {/each}
        {/snippet}
      </More>
    {/if}
    <ChangePreview changes={summary.changes} />
  {/if}
</section>
