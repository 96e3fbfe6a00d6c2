<!-- Applies certain fixes. A fix changes the plan, so it asks first if a siren would no longer be ready. -->
<script lang="ts">
  import type { RecordKey } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";
  import { session } from "../lib/session.svelte";
  import Dialog from "./Dialog.svelte";
  import NamedLinks from "./NamedLinks.svelte";
  import Notice from "./Notice.svelte";

  interface Fix {
    /** Gives the ids of the sirens that are ready now, and would not be afterwards. */
    preview: () => Promise<string[]>;
    apply: () => Promise<unknown>;
  }
  /** `prepare` is called at the click, since a new check can put another finding into this button's place. */
  const { label, prepare }: { label: string; prepare: () => Fix } = $props();
  const MOST_NAMED = 12;
  let question = $state.raw<{ fix: Fix; title: string; sirens: RecordKey[] }>();

  async function begin(): Promise<void> {
    const [fix, title] = [prepare(), label];
    const ids = await session.act(fix.preview());
    if (ids?.length) question = { fix, title, sirens: ids.map((key) => ({ kind: "siren", key })) };
    else if (ids) await fix.apply();
  }

  async function confirm(): Promise<void> {
    const fix = question?.fix;
    question = undefined;
    await fix?.apply();
  }
</script>

<button disabled={session.readOnly} onclick={begin}>{label}</button>
{#if question}
  <Dialog title={question.title} action={t("fix-action")} onsubmit={confirm} onclose={() => (question = undefined)}>
    <Notice tone="warning">{t("fix-ends-readiness", { count: question.sirens.length })}</Notice>
    <div class="row">
      <NamedLinks keys={question.sirens.slice(0, MOST_NAMED)} />
      {question.sirens.length > MOST_NAMED ? "…" : ""}
    </div>
  </Dialog>
{/if}

<style>
  button {
    white-space: normal;
    text-align: left;
  }
</style>
