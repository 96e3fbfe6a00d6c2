<!-- What has happened to one siren or pager in operation. -->
<script lang="ts">
  import Mark from "../components/Mark.svelte";
  import { call } from "../lib/api";
  import type { DeviceKey, PastAlarm } from "../lib/bindings";
  import { day } from "../lib/format";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import FaultList from "./FaultList.svelte";
  import { outcomes } from "./outcomes";
  import Services from "./Services.svelte";
  import WithdrawAlarm from "./WithdrawAlarm.svelte";
  import WithdrawnAlarms from "./WithdrawnAlarms.svelte";

  const { device }: { device: DeviceKey } = $props();
  const alarms = live(() => (device.kind === "siren" ? call("alarms_of_siren", { siren: device.device }) : undefined));
  const events = live(() => (device.kind === "pager" ? call("pager_history", { id: device.device }) : undefined));
  let withdrawing = $state.raw<PastAlarm>();
</script>

<h3>{t("tab-faults")}</h3>
<FaultList of={device} />
<Services {device} />
{#if alarms.value}
  <h3>{t("tab-real-alarms")}</h3>
  {#each alarms.value as alarm, index (index)}
    {@const { title, outcome, report } = alarm}
    <p>
      {#if outcome && report}
        <Mark tone={outcomes[outcome].tone} />
        <strong>{t(`alarm-outcome-${outcome}`)}</strong> ({t(`alarm-report-${report}`)})<br />
      {/if}
      {say(title)}
      {#if report !== "nothing" && !session.readOnly}
        <button class="link" onclick={() => (withdrawing = alarm)}>{t("withdraw-ellipsis")}</button>
      {/if}
    </p>
  {:else}
    <p class="muted">{t("alarms-none")}</p>
  {/each}
  <WithdrawnAlarms siren={device.device} />
{/if}
{#if events.value?.length}
  <h3>{t("pager-life")}</h3>
  {#each events.value as { on, what, holder }, index (index)}
    <p><span class="muted">{day(on)}</span> {say(what)} <strong>{holder}</strong></p>
  {/each}
{/if}
{#if withdrawing}
  <WithdrawAlarm alarm={withdrawing} siren={device.device} onclose={() => (withdrawing = undefined)} />
{/if}
