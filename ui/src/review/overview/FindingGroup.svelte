<!-- Findings of one cause as one line, which opens to show them. -->
<script lang="ts">
  import FindingNote from "../../components/FindingNote.svelte";
  import FixButton from "../../components/FixButton.svelte";
  import Mark from "../../components/Mark.svelte";
  import ShowMore from "../../components/ShowMore.svelte";
  import WaiveDialog from "../../components/WaiveDialog.svelte";
  import RuleLink from "../../help/RuleLink.svelte";
  import { call } from "../../lib/api";
  import type { FindingGroup, FindingsView } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";

  const { group, view }: { group: FindingGroup; view: FindingsView } = $props();
  const { cause, count, fixable, first } = $derived(group);
  const STEP = 20;
  let open = $state(false);
  let isWaiving = $state(false);
  let limit = $state(STEP);
  const members = live(() => (open ? call("findings_of", { view, cause, limit }) : undefined));

  function prepareFix() {
    const input = { view, cause };
    return {
      preview: () => call("preview_fix_all", input),
      apply: () => session.act(call("fix_all", input), (fixed) => t("change-fixed", { count: fixed })),
    };
  }
</script>

<div class="card stack tight" class:is-error={!view.waived && cause.severity === "error"}>
  <div class="row">
    <Mark tone={view.waived ? "info" : cause.severity} />
    <button class="link" aria-expanded={open} onclick={() => (open = !open)}>
      <span aria-hidden="true">{open ? "▾" : "▸"}</span>
      {t(`rule-${cause.rule}`)} ({count})
    </button>
    <span class="grow muted example">{t("findings-example", { message: say(first.message) })}</span>
    <RuleLink finding={first} words={t("help-rule")} />
    {#if fixable && !view.waived}
      <span class="fix"><FixButton label={t("findings-fix-all", { count: fixable })} prepare={prepareFix} /></span>
    {/if}
    {#if first.waivable && !view.waived}
      <button class="link" disabled={session.readOnly} onclick={() => (isWaiving = true)}>
        {t("findings-waive-all")}
      </button>
    {/if}
  </div>
  {#if members.value}
    {#each members.value.items as finding, index (index)}
      <FindingNote {finding} linked />
    {/each}
    <ShowMore total={members.value.total} step={STEP} bind:limit />
  {/if}
</div>

{#if isWaiving}
  <WaiveDialog
    about={t("findings-waive-all-about", { count, rule: t(`rule-${cause.rule}`) })}
    waive={(reason) => call("waive_all", { view, cause, reason })}
    onclose={() => (isWaiving = false)}
  />
{/if}

<style>
  .card {
    padding: 6px 10px;
  }
  .is-error {
    border-left: 3px solid var(--error);
  }
  .row {
    flex-wrap: nowrap;
  }
  .row > button:last-child {
    white-space: nowrap;
  }
  .fix {
    flex: none;
  }
  .example {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
