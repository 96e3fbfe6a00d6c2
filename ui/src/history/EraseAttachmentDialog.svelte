<!-- Erases one attachment for good, and says where it stays. -->
<script lang="ts">
  import Busy from "../components/Busy.svelte";
  import Dialog from "../components/Dialog.svelte";
  import Failure from "../components/Failure.svelte";
  import type { Erased } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";
  import { Work } from "../lib/task.svelte";
  import ErasureResult from "./ErasureResult.svelte";

  interface Props {
    id: string;
    /** The attachment in words. */
    what: string;
    onerased?: () => void;
    onclose: () => void;
  }
  const { id, what, onerased, onclose }: Props = $props();
  const work = new Work();
  let erased = $state.raw<Erased>();
  const action = $derived(erased ? (erased.failures.length ? t("erase-again") : undefined) : t("erase-action"));

  async function erase(): Promise<void> {
    erased = await work.run("erase", { erasure: { target: { attachment: id }, only: null } });
    if (erased) onerased?.();
  }
</script>

<Dialog title={t("erase-action")} {action} disabled={work.running} onsubmit={erase} {onclose}>
  <p><strong>{what}</strong></p>
  {#if erased}<ErasureResult {erased} />{:else}<p>{t("erase-attachment-question")}</p>{/if}
  {#if work.running}<Busy label={t("erase-action")} />{/if}
  <Failure error={work.error} />
</Dialog>
