<!-- Asks why a journal entry is withdrawn. `withdraw` gets the reason, and the dialog shows a refusal. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { asError } from "../lib/api";
  import type { AppError } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";
  import { session } from "../lib/session.svelte";
  import Dialog from "./Dialog.svelte";
  import Failure from "./Failure.svelte";

  interface Props {
    title: string;
    action?: string;
    /** What becomes of the reason, where the entry is not listed anywhere. */
    hint?: string;
    /** What the window's foot says afterwards. */
    done?: string;
    withdraw: (reason: string) => Promise<unknown>;
    onclose: () => void;
    children?: Snippet;
  }
  const { title, action, hint, done, withdraw, onclose, children }: Props = $props();
  let reason = $state("");
  let running = $state(false);
  let error = $state.raw<AppError>();

  async function submit(): Promise<void> {
    const words = done ?? t("withdrawn-done");
    running = true;
    try {
      await withdraw(reason.trim());
      onclose();
      await session.act(Promise.resolve(), () => words);
    } catch (thrown) {
      error = asError(thrown);
      running = false;
    }
  }
</script>

<Dialog {title} action={action ?? t("withdraw")} disabled={!reason.trim() || running} onsubmit={submit} {onclose}>
  {@render children?.()}
  <p class="muted">{hint ?? t("withdraw-hint")}</p>
  <label class="labelled"><span>{t("withdraw-reason")}</span><input bind:value={reason} /></label>
  <Failure {error} />
</Dialog>
