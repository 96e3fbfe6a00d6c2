<!-- Records one maintenance for the devices that are given, or for one that the user picks. -->
<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import Failure from "../components/Failure.svelte";
  import { call } from "../lib/api";
  import type { DeviceKey } from "../lib/bindings";
  import { day } from "../lib/format";
  import { t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import { Work } from "../lib/task.svelte";
  import DevicePicker from "./DevicePicker.svelte";
  import { inDays } from "./outcomes";
  import ServiceFields from "./ServiceFields.svelte";

  const { of, onclose }: { of: DeviceKey[]; onclose: (isRecorded?: boolean) => void } = $props();
  const MOST_NAMED = 8;
  const work = new Work();
  let picked = $state.raw<DeviceKey>();
  let typed = $state({ on: inDays(0), next: "", note: "" });
  const devices = $derived(picked ? [picked] : of);
  const only = $derived(devices.length === 1 ? devices[0] : undefined);
  const pending = live(() => only && call("pending_service", { device: only }));

  async function save(): Promise<void> {
    const service = { on: typed.on, next: typed.next || null, note: typed.note || null };
    await work.run("record_services", { devices, service });
    if (work.error) return;
    let words = t("service-recorded-many", { count: devices.length });
    if (only) {
      const next = await call("pending_service", { device: only });
      words = t("service-recorded", { id: only.device });
      if (next) words += ` ${t("service-pending", { day: day(next) })}`;
    }
    session.message = { words };
    onclose(true);
  }
</script>

<Dialog
  title={t("service-new")}
  action={t("alarm-keep")}
  disabled={!devices.length || work.running}
  onsubmit={save}
  onclose={() => onclose()}
>
  {#if of.length > MOST_NAMED}
    <p><strong>{t("service-devices", { count: of.length })}</strong></p>
  {:else if of.length}
    <p><strong>{of.map(({ kind, device }) => `${t(`kind-${kind}`)} ${device}`).join(", ")}</strong></p>
  {:else}
    <DevicePicker bind:device={picked} />
  {/if}
  <ServiceFields bind:typed>
    {#if pending.value}{t("service-pending-stays", { day: day(pending.value) })}{:else}{t("service-hint")}{/if}
  </ServiceFields>
  <Failure error={work.error} />
</Dialog>
