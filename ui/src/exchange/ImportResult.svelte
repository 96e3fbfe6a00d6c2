<!-- What an import refuses, remarks on, leaves out and changes. -->
<script lang="ts">
  import More from "../components/More.svelte";
  import Notice from "../components/Notice.svelte";
  import type { ImportSummary, KindTotal } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import ChangePreview from "./ChangePreview.svelte";
  import { refusalText } from "./tables";

  const { summary }: { summary: ImportSummary } = $props();

  /** Unknown loops are named once above, and not again for each row. */
  const refused = $derived(
    summary.refused.filter(({ cause }) => !summary.unknown_loops.length || cause.id !== "import-unknown-loop"),
  );

  function totalText({ kind, added, changed }: KindTotal): string {
    const counts = [];
    if (added) counts.push(t("import-added-count", { count: added }));
    if (changed) counts.push(t("import-changed-count", { count: changed }));
    return `${t(kind === "boundary" ? "table-boundaries" : `tab-${kind}`)}: ${counts.join(", ")}`;
  }
</script>

{#if summary.totals.length}
  <p class="totals">
    {#each summary.totals as total (total.kind)}<span class="chip">{totalText(total)}</span>{/each}
  </p>
{/if}
{#if refused.length || summary.notes.length}
  <div class="stack tight">
    <More items={refused} step={10}>
      {#snippet children(shown)}
        {#each shown as refusal, index (index)}<Notice tone="error">{refusalText(refusal)}</Notice>{/each}
      {/snippet}
    </More>
    <More items={summary.notes} step={10}>
      {#snippet children(shown)}
        {#each shown as note, index (index)}<Notice tone="warning">{say(note)}</Notice>{/each}
      {/snippet}
    </More>
  </div>
{/if}
{#if summary.left_out.length}
  <Notice>
    {#each summary.left_out as cause, index (index)}<p>{say(cause)}</p>{/each}
  </Notice>
{/if}
<ChangePreview changes={summary.changes} />

<style>
  .totals {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  .chip {
    padding-inline: 10px;
  }
</style>
