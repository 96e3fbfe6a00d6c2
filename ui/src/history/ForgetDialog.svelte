<!-- Removes the open district from this computer. -->
<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import Failure from "../components/Failure.svelte";
  import Notice from "../components/Notice.svelte";
  import { asError, call } from "../lib/api";
  import type { Forgotten } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { jobs } from "../lib/jobs.svelte";
  import { answerTo } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";

  const { path, onclose }: { path: string; onclose: () => void } = $props();
  const warnings = answerTo(() => call("forget_warnings", { path }));

  function outcome({ notes, failures }: Forgotten): typeof session.message {
    const words = [...failures, ...notes].map((text) => say(text)).join(" ");
    if (failures.length) return { words, tone: "warning" };
    return words ? { words: `${t("forget-done")} ${words}`, tone: "info" } : { words: t("forget-done") };
  }

  async function forget(): Promise<void> {
    jobs.forget();
    const message = await call("forget_district", { path }).then(outcome, (thrown: unknown) => ({
      error: asError(thrown),
    }));
    await session.close();
    session.message = message;
  }
</script>

<Dialog title={t("forget-title")} action={t("forget-action")} disabled={!warnings.value} onsubmit={forget} {onclose}>
  {#each warnings.value ?? [] as warning, index (index)}<Notice tone="warning">{say(warning)}</Notice>{/each}
  <p>{t("forget-question", { path })}</p>
  <Failure error={warnings.error} />
</Dialog>
