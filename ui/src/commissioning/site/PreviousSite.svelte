<!-- Offers to answer the site's open questions as they were answered for the previous siren. -->
<script lang="ts">
  import { call } from "../../lib/api";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";

  const { siren }: { siren: string } = $props();
  const previous = live(() => call("previous_site", { siren }));
  let isSaving = $state(false);

  async function takeOver(from: string): Promise<void> {
    isSaving = true;
    await session.act(call("take_over_site", { siren, from }), (count) => t("site-taken-over", { count, siren: from }));
    isSaving = false;
  }
</script>

{#if previous.value}
  {@const from = previous.value}
  <div class="stack tight">
    <div class="row">
      <button disabled={isSaving} onclick={() => takeOver(from)}>{t("site-take-over", { siren: from })}</button>
    </div>
    <small class="muted">{t("site-take-over-hint")}</small>
  </div>
{/if}
