<script lang="ts">
  import FindingNote from "../../components/FindingNote.svelte";
  import ShowMore from "../../components/ShowMore.svelte";
  import { call } from "../../lib/api";
  import { locale, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import LapsedWaivers from "./LapsedWaivers.svelte";

  const STEP = 50;
  let filter = $state("");
  let waived = $state(false);
  let limit = $state(STEP);
  const fetched = live(() => call("findings", { waived, filter, limit, language: locale.language }));
</script>

<section class="page stack">
  {#if fetched.value}
    {@const { findings, matching, lapsed, lapsed_waivers, ...totals } = fetched.value}
    <div class="row">
      <h2 class="grow">{t("findings-summary", totals)}</h2>
      <label class="check"><input type="checkbox" bind:checked={waived} />{t("findings-show-waived")}</label>
      <input type="search" aria-label={t("ui-filter")} placeholder={t("ui-filter")} bind:value={filter} />
    </div>
    {#if lapsed}
      <LapsedWaivers count={lapsed} waivers={lapsed_waivers} />
    {/if}
    <div class="stack tight">
      {#each findings as finding, index (index)}
        <FindingNote {finding} linked />
      {:else}
        <p class="empty">{t(filter || waived ? "ui-no-match" : "findings-none")}</p>
      {/each}
    </div>
    <ShowMore total={matching} step={STEP} bind:limit />
  {/if}
</section>
