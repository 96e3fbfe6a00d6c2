<!-- What to do next, most urgent first. It stays until nothing is left. -->
<script lang="ts">
  import Mark, { type Tone } from "../../components/Mark.svelte";
  import Notice from "../../components/Notice.svelte";
  import type { OverviewStep, NextTask } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { navigation, type Tab } from "../../lib/navigation.svelte";
  import { order } from "./order.svelte";
  import { listSirens, morePeople, sirenKeys } from "./states";

  const { steps }: { steps: OverviewStep[] } = $props();
  const TASKS: Record<NextTask, { tone: Tone; tab: Tab }> = {
    reprogram: { tone: "error", tab: "proof" },
    repair: { tone: "error", tab: "proof" },
    "check-radio": { tone: "error", tab: "radio" },
    "fix-errors": { tone: "error", tab: "findings" },
    "join-warntag": { tone: "error", tab: "siren" },
    "update-pagers": { tone: "warning", tab: "work-list" },
    "complete-plan": { tone: "info", tab: "siren" },
    program: { tone: "open", tab: "controller" },
    "finish-proof": { tone: "warning", tab: "proof" },
    "test-alarm": { tone: "warning", tab: "siren" },
    "get-approval": { tone: "open", tab: "siren" },
    "review-warnings": { tone: "warning", tab: "findings" },
  };

  function open({ task, text, sirens }: OverviewStep): void {
    const { tab } = TASKS[task];
    if (tab === "siren") return listSirens(say(text), sirens);
    // Work at the sirens starts on the path of the first of them.
    if (sirens.length) navigation.select("siren", sirenKeys(sirens.slice(0, 1)));
    navigation.go(tab);
  }
</script>

{#if steps.length}
  <div class="card stack tight">
    <div class="row">
      <h2 class="grow">{t("next-title")}</h2>
      {#if steps.some(({ would_reach }) => would_reach !== null)}
        <label class="check"><input type="checkbox" bind:checked={order.isByReach} />{t("order-by-reach")}</label>
      {/if}
    </div>
    <ol class="plain">
      {#each steps as step (step.task)}
        <li>
          <Mark tone={TASKS[step.task].tone} />
          <button class="link" onclick={() => open(step)}>{say(step.text)}</button>
          {#if step.would_reach}<strong>{morePeople(step.would_reach)}</strong>{/if}
          <span class="muted why">{t(`next-${step.task}-why`)}</span>
        </li>
      {/each}
    </ol>
  </div>
{:else}
  <Notice tone="good">{t("next-none")}</Notice>
{/if}

<style>
  ol {
    display: grid;
    gap: 4px;
  }
  li {
    display: grid;
    grid-template-columns: auto 1fr auto;
    column-gap: 8px;
    align-items: center;
  }
  .why {
    grid-column: 2 / -1;
    margin-top: -2px;
    font-size: 0.92rem;
  }
  strong {
    justify-self: end;
    white-space: nowrap;
  }
  button {
    justify-self: start;
  }
</style>
