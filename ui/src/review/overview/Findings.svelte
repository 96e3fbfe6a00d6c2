<!-- All findings, grouped by cause. -->
<script lang="ts">
  import Empty from "../../components/Empty.svelte";
  import FindingNote from "../../components/FindingNote.svelte";
  import { call } from "../../lib/api";
  import { locale, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import NoneYet from "../../planning/records/NoneYet.svelte";
  import FindingGroup from "./FindingGroup.svelte";
  import LapsedWaivers from "./LapsedWaivers.svelte";

  const MOST_LAPSED = 200;
  let filter = $state("");
  let waived = $state(false);
  const view = $derived({ waived, filter, language: locale.language });
  const totals = live(() =>
    call("findings", { waived: true, filter: "", language: locale.language, limit: MOST_LAPSED }),
  );
  const groups = live(() => call("finding_groups", { view }));
</script>

<section class="page stack">
  {#if totals.value && groups.value}
    {@const { lapsed, lapsed_waivers, errors, warnings } = totals.value}
    <div class="row">
      <h2 class="grow">{t("findings-summary", { errors, warnings, waived: totals.value.waived })}</h2>
      <label class="check"><input type="checkbox" bind:checked={waived} />{t("findings-show-waived")}</label>
      <input type="search" aria-label={t("ui-filter")} placeholder={t("ui-filter")} bind:value={filter} />
    </div>
    {#if lapsed}
      <LapsedWaivers count={lapsed} waivers={lapsed_waivers} />
    {/if}
    <div class="stack tight">
      {#each groups.value as group (Object.values(group.cause).join())}
        {#if group.count === 1}
          <FindingNote finding={group.first} linked />
        {:else}
          <FindingGroup {group} {view} />
        {/if}
      {:else}
        {#if filter || waived}
          <p class="empty">{t("ui-no-match")}</p>
        {:else if session.status?.sirens || session.status?.pagers}
          <Empty title={t("findings-none")} about={t("findings-about")}>
            <button onclick={() => navigation.go("warntag")}>{t("empty-to-warntag")}</button>
          </Empty>
        {:else}
          <NoneYet kind="siren" about={t("findings-about")} />
        {/if}
      {/each}
    </div>
  {/if}
</section>
