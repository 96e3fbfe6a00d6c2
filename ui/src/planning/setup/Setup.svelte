<!--
  From the district's own list to a plan that can be programmed: file, preview, questions, result.

  It works on the open district, and the import and the completion are one change each. So the user can leave at any
  step, undo either, and come back later for a second list.
-->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import ImportPreview from "../../exchange/ImportPreview.svelte";
  import { call } from "../../lib/api";
  import type { ImportSummary, Text } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import { setupDraft } from "./draft.svelte";
  import ListInput from "./ListInput.svelte";
  import Outcome from "./Outcome.svelte";
  import Questions from "./Questions.svelte";
  import SchemeStep from "./SchemeStep.svelte";

  const allSteps = ["scheme", "file", "preview", "questions", "result"] as const;
  type Step = (typeof allSteps)[number];
  const mayDefineScheme = $derived(Boolean(session.conventions?.may_define_scheme));
  const steps = $derived(allSteps.filter((step) => step !== "scheme" || mayDefineScheme));

  const fetched = live(async () => {
    const [outcome, missing, view] = await Promise.all([
      call("plan_outcome", {}),
      // The questions' page says why, if the plan cannot be completed as it is.
      call("preview_completion", { answers: [] }).catch(() => undefined),
      call("record", { key: { kind: "district" } }),
    ]);
    return { outcome, missing, district: view?.record.kind === "district" ? view.record.value : undefined };
  });
  const outcome = $derived(fetched.value?.outcome);
  const missing = $derived(fetched.value?.missing);
  const source = $derived(navigation.list ? { file: navigation.list } : undefined);
  const district = $derived(fetched.value?.district);
  let wantsAnotherList = $state(navigation.wantsAnotherList);
  navigation.wantsAnotherList = false;
  const draft = setupDraft();
  let skipsScheme = $state(false);
  let completionNotes = $state.raw<Text[]>();

  /** It follows from the plan, so an undo leads back to the step before. */
  const step: Step | undefined = $derived.by(() => {
    if (!outcome) return undefined;
    if (mayDefineScheme && !district?.scheme && !skipsScheme) return "scheme";
    if (source) return "preview";
    if (wantsAnotherList || outcome.sirens + outcome.pagers === 0) return "file";
    const isComplete = missing?.questions.length === 0 && missing.kinds.length === 0;
    return isComplete ? "result" : "questions";
  });

  function imported({ refused, refused_rows }: ImportSummary): void {
    draft.rejected = { refused, refused_rows };
    navigation.list = "";
    wantsAnotherList = false;
    completionNotes = undefined;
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
  {#if step === "scheme" && district}
    <SchemeStep {district} onskip={() => (skipsScheme = true)} />
  {:else if step === "file" || step === "preview"}
    <ListInput bind:path={navigation.list} />
    {#if source}<ImportPreview {source} kind="all" ondone={imported} />{/if}
  {:else if step === "questions"}
    <Questions
      questions={missing ? [...missing.optional_questions, ...missing.questions] : []}
      ondone={(notes) => (completionNotes = notes)}
    />
  {:else if step === "result" && outcome}
    <Outcome {outcome} notes={completionNotes ?? missing?.notes ?? []} />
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
