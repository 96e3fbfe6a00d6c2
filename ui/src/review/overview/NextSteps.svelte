<!-- What to do next, most urgent first. It stays until nothing is left. -->
<script lang="ts">
  import Mark, { type Tone } from "../../components/Mark.svelte";
  import Notice from "../../components/Notice.svelte";
  import type { OverviewStep, NextTask } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { navigation, type Tab } from "../../lib/navigation.svelte";
  import { order } from "./order.svelte";
  import { listSirens, sirenKeys } from "./states";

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
          <span class="muted">{t(`next-${step.task}-why`)}</span>
          {#if step.would_reach}<strong>{t("would-reach-short", { count: step.would_reach })}</strong>{/if}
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
    grid-template-columns: auto auto 1fr auto;
    gap: 2px 12px;
    align-items: center;
    margin: 0;
    padding: 0;
  }
  li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
  }
  strong {
    justify-self: end;
    white-space: nowrap;
  }
  button {
    justify-self: start;
  }
</style>
