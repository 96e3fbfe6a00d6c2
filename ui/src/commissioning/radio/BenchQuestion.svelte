<!-- The running step, and what only the installer can say about it. -->
<script lang="ts">
  import SignalLine from "../../components/SignalLine.svelte";
  import { call } from "../../lib/api";
  import type { BenchStep, Heard, InstallerAnswer, ReplyMeaning } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { jobs } from "../../lib/jobs.svelte";

  const { step, practice }: { step: BenchStep | undefined; practice: boolean } = $props();
  const HEARD: Heard[] = ["as-drawn", "other", "endless", "nothing"];
  const MEANINGS: ReplyMeaning[] = ["triggered", "not-triggered", "stored", "refused", "sabotage", "unrelated"];
  const question = $derived(jobs.question);

  async function reply(answer: InstallerAnswer | null): Promise<void> {
    await call("bench_answer", { answer });
    jobs.question = null;
  }
</script>

<div class="card stack" aria-live="polite">
  {#if question?.ask === "door"}
    <h3>{t("bench-check-door")}</h3>
    <p>{t("bench-ask-door")}</p>
    <div class="row">
      <button onclick={() => reply("as-drawn")}>{t("bench-door-ready")}</button>
      <button onclick={() => reply(null)}>{t("bench-door-skip")}</button>
    </div>
  {:else if step}
    <h3>{say(step.label)}</h3>
    {#if step.plays}
      <p>
        {t("bench-watch")}
        <strong>{t(`programme-${step.plays.programme}`)}</strong>
        <SignalLine signal={step.plays.signal} />
      </p>
      {#if step.then_plays}
        <p class="muted">{t("bench-then-stored", { programme: t(`programme-${step.then_plays.programme}`) })}</p>
      {/if}
    {:else if step.watch_silence}
      <p>{t("bench-watch-silence")}</p>
    {/if}
  {/if}
  {#if practice && (question?.ask === "signal" || question?.ask === "silence")}
    <p>
      {t("bench-shown")}
      {#if question.shown}<SignalLine signal={question.shown.signal} />{:else}–{/if}
    </p>
  {/if}
  {#if question?.ask === "signal"}
    <div class="row">
      {#each HEARD as heard (heard)}<button onclick={() => reply(heard)}>{t(`heard-${heard}`)}</button>{/each}
    </div>
  {:else if question?.ask === "silence"}
    <p>{t("bench-ask-silence")}</p>
    <div class="row">
      <button onclick={() => reply("nothing")}>{t("bench-stayed-silent")}</button>
      <button onclick={() => reply("other")}>{t("bench-did-sound")}</button>
    </div>
  {:else if question?.ask === "meaning"}
    <p>{t("bench-ask-meaning", { reply: question.reply })}</p>
    <div class="row">
      {#each MEANINGS as meaning (meaning)}
        <button onclick={() => reply(meaning)}>{t(`reply-meaning-${meaning}`)}</button>
      {/each}
      <button onclick={() => reply(null)}>{t("bench-meaning-unknown")}</button>
    </div>
  {/if}
</div>
