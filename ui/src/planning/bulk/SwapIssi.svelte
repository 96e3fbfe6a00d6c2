<!-- Replaces a sender's ISSI wherever devices listen to it or report to it. -->
<script lang="ts">
  import Dialog from "../../components/Dialog.svelte";
  import { t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import Effect from "./Effect.svelte";
  import { issiIn, pending } from "./pending.svelte";

  const { old, onclose }: { old: number; onclose: () => void } = $props();
  let typed = $state("");
  const issi = $derived(issiIn(typed));
  const swap = pending(() => (issi === undefined ? undefined : { edit: "swap-issi", old, new: issi }));

  async function submit(): Promise<void> {
    const key = issi;
    if (key === undefined || !(await swap.apply())) return;
    onclose();
    navigation.reveal({ kind: "sender", key });
  }
</script>

<Dialog
  title={t("bulk-swap-title", { old })}
  action={t("bulk-swap-action")}
  disabled={!swap.isReady}
  onsubmit={submit}
  {onclose}
>
  <p>{t("bulk-swap-hint")}</p>
  <label class="labelled"><span>{t("bulk-swap-new")}</span><input inputmode="numeric" bind:value={typed} /></label>
  <Effect of={swap} />
</Dialog>
