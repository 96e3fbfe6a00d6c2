<!-- Removes the open district from this computer. -->
<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import Failure from "../components/Failure.svelte";
  import Notice from "../components/Notice.svelte";
  import { asError, call } from "../lib/api";
  import { say, t } from "../lib/i18n.svelte";
  import { jobs } from "../lib/jobs.svelte";
  import { answerTo } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";

  const { path, onclose }: { path: string; onclose: () => void } = $props();
  const warnings = answerTo(() => call("forget_warnings", { path }));

  async function forget(): Promise<void> {
    jobs.forget();
    const message = await call("forget_district", { path }).then(
      (notes) => ({ words: [t("forget-done"), ...notes.map((note) => say(note))].join(" ") }),
      (thrown: unknown) => ({ error: asError(thrown) }),
    );
    await session.close();
    session.message = message;
  }
</script>

<Dialog title={t("forget-title")} action={t("forget-action")} disabled={!warnings.value} onsubmit={forget} {onclose}>
  {#each warnings.value ?? [] as warning, index (index)}<Notice tone="warning">{say(warning)}</Notice>{/each}
  <p>{t("forget-question", { path })}</p>
  <Failure error={warnings.error} />
</Dialog>
