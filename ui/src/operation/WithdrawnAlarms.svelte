<!-- What has been withdrawn of all alarms, or of one siren's results. -->
<script lang="ts">
  import More from "../components/More.svelte";
  import Struck from "../components/Struck.svelte";
  import { call } from "../lib/api";
  import type { WithdrawnAlarm } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";

  const { siren = null }: { siren?: string | null } = $props();
  const withdrawn = live(() => call("withdrawn_alarms", { siren }));

  function results({ reports }: WithdrawnAlarm): string {
    const [only, second] = reports;
    if (!only || second) return t("alarm-withdrawn-results", { count: reports.length });
    return t("alarm-withdrawn-result", { siren: only[0], report: t(`alarm-report-${only[1]}`) });
  }
</script>

{#if withdrawn.value?.length}
  <h3>{t("withdrawn-title")}</h3>
  <More items={withdrawn.value} step={10}>
    {#snippet children(shown)}
      {#each shown as alarm, index (index)}
        <p><Struck withdrawal={alarm.withdrawal}>{say(alarm.title)} ({results(alarm)})</Struck></p>
      {/each}
    {/snippet}
  </More>
{/if}
