<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import Failure from "../components/Failure.svelte";
  import type { DeviceKey } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";
  import { Work } from "../lib/task.svelte";
  import DevicePicker from "./DevicePicker.svelte";
  import { inDays } from "./outcomes";
  import TextField from "./TextField.svelte";

  const { of, onclose }: { of?: DeviceKey; onclose: () => void } = $props();
  const work = new Work();
  let picked = $state.raw<DeviceKey>();
  let on = $state(inDays(0));
  let next = $state("");
  let note = $state("");
  const device = $derived(of ?? picked);

  async function save(): Promise<void> {
    if (device) await work.run("record_service", { device, on, next: next || null, note: note || null });
    if (!work.error) onclose();
  }
</script>

<Dialog title={t("service-new")} action={t("alarm-keep")} disabled={!device || work.running} onsubmit={save} {onclose}>
  {#if of}<p><strong>{t(`kind-${of.kind}`)} {of.device}</strong></p>{:else}<DevicePicker bind:device={picked} />{/if}
  <div class="row">
    <TextField label={t("service-on")} bind:value={on} />
    <TextField label={t("service-next")} hint={t("operation-date-example")} bind:value={next} />
  </div>
  <p class="muted">{t("service-hint")}</p>
  <TextField label={t("operation-note")} bind:value={note} />
  <Failure error={work.error} />
</Dialog>
