<script lang="ts">
  import Busy from "../../components/Busy.svelte";
  import Failure from "../../components/Failure.svelte";
  import Mark, { type Tone } from "../../components/Mark.svelte";
  import Notice from "../../components/Notice.svelte";
  import Select from "../../components/Select.svelte";
  import Terms from "../../help/Terms.svelte";
  import { call } from "../../lib/api";
  import type { BenchEvent, BenchScope, BenchStep, PastTest } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { type Headway, Job, jobs } from "../../lib/jobs.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import { pei, PRACTICE } from "../programming/line.svelte";
  import BenchQuestion from "./BenchQuestion.svelte";
  import BenchResults, { tones } from "./BenchResults.svelte";
  import PeiSettings from "./PeiSettings.svelte";

  const { siren }: { siren: string } = $props();
  const SCOPES: BenchScope[] = ["short", "full", "open-facts"];
  // svelte-ignore state_referenced_locally
  const job = jobs.attend(new Job("bench", siren, headway));
  let scope = $state<BenchScope>("short");
  let isolated = $state(false);
  const steps = live(() => call("bench_plan", { siren, scope }));
  const openSteps = live(() => call("bench_plan", { siren, scope: "open-facts" }));
  const tests = live(() => call("bench_tests", { siren }));
  const lastAlike = $derived(tests.value?.find((test) => test.practice === (pei.port === PRACTICE)));
  const resumable = $derived(lastAlike?.resumable || tests.value?.[0]?.resumable);
  const planChanged = $derived(tests.value?.find((test) => !test.practice)?.current === false);
  const hindrance = $derived.by(() => {
    if (session.readOnly) return t("why-read-only");
    if (jobs.benchRuns) return t("why-other-test");
    if (!pei.port) return t("why-no-port");
    return isolated ? undefined : t("why-not-isolated");
  });

  function headway(event: BenchEvent | undefined): Headway {
    if (!event) return { label: t("run-connecting") };
    const { index, steps } = event;
    const minutes = Math.ceil(event.remaining_s / 60);
    return { label: t("bench-remaining", { step: index + 1, steps, minutes }), done: index, total: steps };
  }

  function duration(steps: BenchStep[]): string {
    const seconds = steps.reduce((sum, step) => sum + step.duration_s, 0);
    return t("bench-duration", { steps: steps.length, minutes: Math.ceil(seconds / 60) });
  }

  function toneOf({ withdrawn, results, verdict }: PastTest): Tone {
    if (withdrawn) return "info";
    return tones[results.some((result) => result.unresponsive) ? "failed" : verdict];
  }

  function start(resume: boolean): void {
    const [short, open_only] = [scope === "short", scope === "open-facts"];
    void job.run("bench_test", { request: { siren, line: pei, isolated, short, open_only, resume, speed: 1 } });
  }
</script>

{#if job.running}
  <div class="row">
    <div class="grow"><Busy {...job.headway} /></div>
    <button onclick={job.cancel}>{t("bench-pause")}</button>
  </div>
  {#if job.progress?.pause && !jobs.question}
    <Notice>{say(job.progress.pause)}</Notice>
  {:else}
    <BenchQuestion step={job.progress?.step} practice={pei.port === PRACTICE} />
  {/if}
  <BenchResults results={job.progress?.results ?? []} />
{:else}
  <p class="muted"><Terms text={t("bench-hint")} /> {pei.port === PRACTICE ? t("bench-practice-hint") : ""}</p>
  <PeiSettings disabled={false} />
  {#if planChanged && openSteps.value && scope !== "open-facts"}
    <Notice>
      <p>
        {t("bench-offer-open", { duration: duration(openSteps.value) })}
        <button class="link" onclick={() => (scope = "open-facts")}>{t("bench-take-offer")}</button>
      </p>
    </Notice>
  {/if}
  <div class="row bottom">
    <Select
      label={t("bench-scope")}
      bind:value={scope}
      options={SCOPES.map((scope) => [scope, t(`bench-scope-${scope}`)])}
    />
    {#if steps.value}<span class="check muted">{duration(steps.value)}</span>{/if}
  </div>
  <label class="check"><input type="checkbox" bind:checked={isolated} /><strong>{t("bench-isolated")}</strong></label>
  <div class="row">
    <button class:primary={!resumable} disabled={!!hindrance || !steps.value} onclick={() => start(false)}>
      <Icon.Start />{t("bench-start")}
    </button>
    {#if resumable}
      <button class="primary" disabled={!!hindrance} onclick={() => start(true)}>
        <Icon.Start />{t("bench-resume")}
      </button>
    {/if}
    {#if hindrance}<span class="muted">{hindrance}</span>{/if}
  </div>
  <Failure error={job.error ?? steps.error} />
  {#each tests.value ?? [] as test, index (index)}
    <details class="card" open={index === 0}>
      <summary>
        <Mark tone={toneOf(test)} />
        {t("bench-entry", { when: test.when, who: test.who, verdict: test.summary })}
      </summary>
      <BenchResults results={test.results} />
    </details>
  {/each}
{/if}
