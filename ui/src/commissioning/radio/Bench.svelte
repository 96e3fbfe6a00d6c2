<script lang="ts">
  import Busy from "../../components/Busy.svelte";
  import Failure from "../../components/Failure.svelte";
  import Mark from "../../components/Mark.svelte";
  import { call } from "../../lib/api";
  import type { BenchEvent, StepResult } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import { Task } from "../../lib/task.svelte";
  import { pei, PRACTICE } from "../programming/line.svelte";
  import BenchQuestion from "./BenchQuestion.svelte";
  import PeiSettings from "./PeiSettings.svelte";

  const { siren }: { siren: string } = $props();
  const tones = {
    passed: "good",
    unconfirmed: "open",
    failed: "error",
    inconclusive: "warning",
    paused: "open",
  } as const;
  const task = new Task<BenchEvent>();
  let short = $state(true);
  let isolated = $state(false);
  const steps = live(() => call("bench_plan", { siren, short }));
  const tests = live(() => call("bench_tests", { siren }));
  const last = $derived(tests.value?.[0]);
  const ready = $derived(isolated && !!pei.port && !!steps.value && !session.readOnly);
  const minutes = (seconds: number): number => Math.ceil(seconds / 60);
  const start = (resume: boolean) =>
    task.run("bench_test", { request: { siren, line: pei, isolated, short, resume, speed: 1 } });
</script>

{#snippet results(all: StepResult[])}
  <ul class="plain stack tight">
    {#each all as { label, standing, problems }, index (index)}
      <li>
        <Mark tone={tones[standing]} />
        {say(label)}{#each problems as problem, at (at)}<p class={standing === "failed" ? "error" : "muted"}>
            {say(problem)}
          </p>{/each}
      </li>
    {/each}
  </ul>
{/snippet}

{#if task.running}
  {@const event = task.progress}
  <div class="row">
    <div class="grow">
      <Busy
        label={event
          ? t("bench-remaining", { step: event.index + 1, steps: event.steps, minutes: minutes(event.remaining_s) })
          : t("run-connecting")}
        done={event?.index}
        total={event?.steps}
      />
    </div>
    <button onclick={task.cancel}>{t("bench-pause")}</button>
  </div>
  {#if event}<BenchQuestion step={event.step} practice={pei.port === PRACTICE} />{@render results(event.results)}{/if}
{:else}
  <p class="muted">{t("bench-hint")} {pei.port === PRACTICE ? t("bench-practice-hint") : ""}</p>
  <PeiSettings disabled={false} />
  <div class="row">
    <label class="check"><input type="checkbox" bind:checked={short} />{t("bench-short-label")}</label>
    {#if steps.value}<span class="muted">
        {t("bench-duration", {
          steps: steps.value.length,
          minutes: minutes(steps.value.reduce((sum, step) => sum + step.duration_s, 0)),
        })}
      </span>{/if}
  </div>
  <label class="check"><input type="checkbox" bind:checked={isolated} /><strong>{t("bench-isolated")}</strong></label>
  <div class="row">
    <button class="primary" disabled={!ready} onclick={() => start(false)}>{t("bench-start")}</button>
    {#if last?.resumable}<button disabled={!ready} onclick={() => start(true)}>
        {t("bench-resume")}
      </button>{/if}
  </div>
  <Failure error={task.error ?? steps.error} />
  {#each tests.value ?? [] as test, index (test.at)}
    <details class="card" open={index === 0}>
      <summary>
        <Mark tone={tones[test.verdict]} />
        {t("bench-entry", { when: test.when, who: test.who, verdict: test.summary })}
      </summary>
      {@render results(test.results)}
    </details>
  {/each}
{/if}
