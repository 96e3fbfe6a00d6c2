<!-- Why entries in a table were not saved. -->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import { t } from "../../lib/i18n.svelte";
  import SwapIssi from "../bulk/SwapIssi.svelte";
  import type { Edits, Refusal } from "./edits.svelte";

  const { edits }: { edits: Edits } = $props();
  const MOST_SHOWN = 2;
  const more = $derived(edits.refusals.length - MOST_SHOWN);
  let swap = $state.raw<{ old: number; wanted: string }>();

  function offerSwap(refusal: Refusal): void {
    const { args } = refusal.error.text;
    swap = { old: Number(args.old), wanted: String(args.new) };
    edits.discard([refusal]);
  }

  /** It listens on the window, since the user may have clicked anywhere meanwhile. */
  function discardOnEscape(event: KeyboardEvent): void {
    if (event.key !== "Escape" || event.defaultPrevented || document.querySelector("dialog[open]")) return;
    edits.discard(edits.refusals);
  }
</script>

<svelte:window onkeydown={discardOnEscape} />
{#if edits.refusals.length}
  <div class="stack tight refusals">
    {#each edits.refusals.slice(0, MOST_SHOWN) as refusal (refusal)}
      <Failure error={refusal.error} />
      {#if refusal.error.text.id === "table-issi-needs-swap"}
        <button onclick={() => offerSwap(refusal)}>{t("bulk-swap")}</button>
      {/if}
    {/each}
    <div class="row">
      <span class="grow error">{more > 0 ? t("table-more-refused", { count: more }) : ""}</span>
      <button class="link" onclick={() => edits.discard(edits.refusals)}>{t("table-discard-refused")}</button>
    </div>
  </div>
{/if}
{#if swap}<SwapIssi {...swap} onclose={() => (swap = undefined)} />{/if}

<style>
  .refusals {
    padding: 6px 12px 0;
  }
</style>
