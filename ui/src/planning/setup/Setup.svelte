<!--
  From the district's own list to a plan that can be programmed: file, preview, questions, result.

  It works on the open district, and the import and the completion are one change each. So the user can leave at any
  step, undo either, and come back later for a second list.
-->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import ImportPreview from "../../exchange/ImportPreview.svelte";
  import { call } from "../../lib/api";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import ListInput from "./ListInput.svelte";
  import Outcome from "./Outcome.svelte";
  import Questions from "./Questions.svelte";

  const steps = ["file", "preview", "questions", "result"] as const;
  type Step = (typeof steps)[number];

  const fetched = live(async () => {
    const [outcome, missing] = await Promise.all([
      call("plan_outcome", {}),
      // The questions' page says why, if the plan cannot be completed as it is.
      call("preview_completion", { answers: [] }).catch(() => undefined),
    ]);
    return { outcome, missing };
  });
  const outcome = $derived(fetched.value?.outcome);
  const missing = $derived(fetched.value?.missing);
  const source = $derived(navigation.list ? { file: navigation.list } : undefined);
  let wantsAnotherList = $state(false);

  /** It follows from the plan, so an undo leads back to the step before. */
  const step: Step | undefined = $derived.by(() => {
    if (source) return "preview";
    if (!outcome) return undefined;
    if (wantsAnotherList || outcome.sirens + outcome.pagers === 0) return "file";
    const isComplete = missing?.questions.length === 0 && missing.kinds.length === 0;
    return isComplete ? "result" : "questions";
  });

  function imported(): void {
    navigation.list = "";
    wantsAnotherList = false;
  }
</script>

<section class="page stack">
  <div class="row">
    <ol class="row grow plain" aria-label={t("setup-steps")}>
      {#each steps as name, index (name)}
        <li aria-current={name === step ? "step" : undefined}>{index + 1} {t(`setup-step-${name}`)}</li>
      {/each}
    </ol>
    {#if step === "questions" || step === "result"}
      <button class="link" onclick={() => (wantsAnotherList = true)}>{t("setup-another-list")}</button>
    {/if}
  </div>
  <Failure error={fetched.error} />
  {#if step === "file" || step === "preview"}
    <ListInput bind:path={navigation.list} />
    {#if source}<ImportPreview {source} kind="all" ondone={imported} />{/if}
  {:else if step === "questions"}
    <Questions questions={missing?.questions ?? []} />
  {:else if step === "result" && outcome}
    <Outcome {outcome} notes={missing?.notes ?? []} />
  {/if}
</section>

<style>
  ol {
    margin: 0;
  }
  li {
    padding: 4px 14px;
    border-radius: 14px;
    background: var(--shade);
    color: var(--muted);
  }
  li[aria-current] {
    background: var(--accent);
    color: var(--paper);
    font-weight: 600;
  }
</style>
