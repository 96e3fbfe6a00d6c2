<!-- Asks why one finding, or a group of them, is accepted. -->
<script lang="ts">
  import { t } from "../lib/i18n.svelte";
  import { session } from "../lib/session.svelte";
  import Dialog from "./Dialog.svelte";

  interface Props {
    about: string;
    waive: (reason: string) => Promise<unknown>;
    onclose: () => void;
  }
  const { about, waive, onclose }: Props = $props();
  let reason = $state("");

  async function submit(): Promise<void> {
    const waived = waive(reason);
    onclose();
    await session.act(waived);
  }
</script>

<Dialog title={t("ui-waive-title")} action={t("ui-waive-action")} disabled={!reason.trim()} onsubmit={submit} {onclose}>
  <p>{about}</p>
  <label class="labelled"><span>{t("field-reason")}</span><input bind:value={reason} /></label>
</Dialog>
