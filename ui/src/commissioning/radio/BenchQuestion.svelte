<!-- The running step, and what only the installer can say about it. -->
<script lang="ts">
  import { onMount } from "svelte";
  import SignalLine from "../../components/SignalLine.svelte";
  import { call } from "../../lib/api";
  import type { BenchStep, Heard, Question } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";

  const { step, practice }: { step: BenchStep; practice: boolean } = $props();
  const POLL_MS = 300;
  const answers = ["as-drawn", "other", "endless", "nothing"] as const;
  let question = $state.raw<Question | null>(null);

  async function answer(heard: Heard | null): Promise<void> {
    await call("bench_answer", { heard });
    question = null;
  }

  onMount(() => {
    const poll = setInterval(async () => (question = await call("bench_question", {})), POLL_MS);
    return () => clearInterval(poll);
  });
</script>

<div class="card stack" aria-live="polite">
  <h3>{say(step.label)}</h3>
  {#if step.plays}<p>
      {t("bench-watch")} <strong>{t(`programme-${step.plays.programme}`)}</strong>
      <SignalLine signal={step.plays.signal} />
    </p>{/if}
  {#if question?.ask === "signal"}
    {#if practice}<p>
        {t("bench-shown")}
        {#if question.shown}<SignalLine signal={question.shown.signal} />{:else}–{/if}
      </p>{/if}
    <div class="row">
      {#each answers as heard (heard)}<button onclick={() => answer(heard)}>{t(`heard-${heard}`)}</button>{/each}
    </div>
  {:else if question}
    <p>{t("bench-ask-door")}</p>
    <div class="row">
      <button onclick={() => answer("as-drawn")}>{t("bench-door-ready")}</button><button onclick={() => answer(null)}>
        {t("bench-door-skip")}
      </button>
    </div>
  {/if}
</div>
