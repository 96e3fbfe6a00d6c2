<!-- What has happened to one siren or pager in operation. -->
<script lang="ts">
  import Mark from "../components/Mark.svelte";
  import { call } from "../lib/api";
  import type { DeviceKey } from "../lib/bindings";
  import { day } from "../lib/format";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import FaultList from "./FaultList.svelte";
  import { outcomes } from "./outcomes";
  import ServiceDialog from "./ServiceDialog.svelte";

  const { device }: { device: DeviceKey } = $props();
  const alarms = live(() => (device.kind === "siren" ? call("alarms_of_siren", { siren: device.device }) : undefined));
  const events = live(() => (device.kind === "pager" ? call("pager_history", { id: device.device }) : undefined));
  const services = live(() => call("services", { device }));
  let servicing = $state(false);
</script>

<h3>{t("tab-faults")}</h3>
<FaultList of={device} />
<h3>{t("service-title")}</h3>
{#each services.value ?? [] as { on, next, note, who }, index (index)}
  <p>
    {day(on)}, {who}: {note}
    {#if next}<span class="muted">{t("service-next")}: {day(next)}</span>{/if}
  </p>
{:else}
  <p class="muted">{t("service-none")}</p>
{/each}
<button disabled={session.readOnly} onclick={() => (servicing = true)}>{t("service-new")}</button>
{#if alarms.value}
  <h3>{t("tab-real-alarms")}</h3>
  {#each alarms.value as { title, outcome, report }, index (index)}
    <p>
      {#if outcome && report}
        <Mark tone={outcomes[outcome].tone} />
        <strong>{t(`alarm-outcome-${outcome}`)}</strong> ({t(`alarm-report-${report}`)})<br />
      {/if}
      {say(title)}
    </p>
  {:else}
    <p class="muted">{t("alarms-none")}</p>
  {/each}
{/if}
{#if events.value?.length}
  <h3>{t("pager-life")}</h3>
  {#each events.value as { on, what, holder }, index (index)}
    <p><span class="muted">{day(on)}</span> {say(what)} <strong>{holder}</strong></p>
  {/each}
{/if}
{#if servicing}<ServiceDialog of={device} onclose={() => (servicing = false)} />{/if}
