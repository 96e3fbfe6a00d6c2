<!-- Replaces a sender's ISSI wherever devices listen to it or report to it. -->
<script lang="ts">
  import Dialog from "../../components/Dialog.svelte";
  import IdentityField from "../../components/IdentityField.svelte";
  import Notice from "../../components/Notice.svelte";
  import { say, t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import Effect from "./Effect.svelte";
  import { pending } from "./pending.svelte";

  interface Props {
    old: number;
    /** What the user has already typed as the new ISSI. */
    wanted?: string;
    onclose: () => void;
  }
  const { old, wanted = "", onclose }: Props = $props();
  let issi = $state<number | null>(null);
  /** The new ISSI whose warnings the user has accepted. */
  let accepted = $state<number | null>();
  const swap = pending(() => (issi === null ? undefined : { edit: "swap-issi", old, new: issi }));
  const warnings = $derived(swap.effect?.warnings ?? []);

  async function submit(): Promise<void> {
    const key = issi;
    if (key === null || !(await swap.apply())) return;
    onclose();
    navigation.reveal({ kind: "sender", key });
  }
</script>

<Dialog
  title={t("bulk-swap-title", { old })}
  action={t("bulk-swap-action")}
  disabled={!swap.isReady || (warnings.length > 0 && accepted !== issi)}
  onsubmit={submit}
  {onclose}
>
  <p>{t("bulk-swap-hint")}</p>
  <IdentityField kind="issi" label={t("bulk-swap-new")} start={wanted} bind:value={issi} />
  <Effect of={swap} />
  {#if warnings.length}
    <Notice tone="warning">
      {#each warnings as warning, index (index)}<p>{say(warning)}</p>{/each}
    </Notice>
    <label class="check">
      <input
        type="checkbox"
        bind:checked={() => accepted === issi, (ticked) => (accepted = ticked ? issi : undefined)}
      />
      {t("bulk-swap-anyway")}
    </label>
  {/if}
</Dialog>
