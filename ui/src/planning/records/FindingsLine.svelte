<!-- All findings of a record in one line, which unfolds. -->
<script lang="ts">
  import FindingNote from "../../components/FindingNote.svelte";
  import Mark from "../../components/Mark.svelte";
  import type { Finding, RecordKey } from "../../lib/bindings";
  import { same } from "../../lib/format";
  import { t } from "../../lib/i18n.svelte";

  const { key, findings, isOutdated }: { key: RecordKey; findings: Finding[]; isOutdated: boolean } = $props();
  const errors = $derived(findings.filter(({ waiver, severity }) => !waiver && severity === "error"));
  const warnings = $derived(findings.filter(({ waiver, severity }) => !waiver && severity === "warning"));
  const waived = $derived(findings.filter(({ waiver }) => waiver));
  const worstFirst = $derived([...errors, ...warnings, ...waived]);
  const tone = $derived(errors.length ? "error" : warnings.length ? "warning" : "info");
  const counts = $derived(
    Object.entries({ errors, warnings, waived })
      .filter(([, some]) => some.length)
      .map(([name, some]) => t(`record-${name}`, { count: some.length })),
  );
  const rules = $derived([...new Set(worstFirst.map(({ rule }) => t(`rule-${rule}`)))]);
  let open = $state(false);
</script>

{#if findings.length}
  <details bind:open>
    <summary class="is-{tone}">
      <Mark {tone} {isOutdated} />
      <strong>{counts.join(", ")}:</strong>
      {rules.join(" · ")}
    </summary>
    {#if open}
      <div class="stack tight">
        {#each worstFirst as finding, index (index)}
          <FindingNote {finding} {isOutdated} linked={!same(finding.subject, key)} />
        {/each}
      </div>
    {/if}
  </details>
{/if}

<style>
  summary {
    padding: 5px 10px;
    overflow: hidden;
    border-radius: 6px;
    background: var(--shade);
    color: inherit;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .is-error {
    background: var(--error-soft);
  }
  .is-warning {
    background: var(--warning-soft);
  }
  .stack {
    margin-top: 4px;
  }
</style>
