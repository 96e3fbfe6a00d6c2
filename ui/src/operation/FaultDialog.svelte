<!-- Opens a fault, or adds to the one that is given. -->
<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import Failure from "../components/Failure.svelte";
  import PathInput from "../components/PathInput.svelte";
  import { call } from "../lib/api";
  import type { DescribedFault, DeviceKey } from "../lib/bindings";
  import { day } from "../lib/format";
  import { say, t } from "../lib/i18n.svelte";
  import { session } from "../lib/session.svelte";
  import { Work } from "../lib/task.svelte";
  import DevicePicker from "./DevicePicker.svelte";

  const { fault, of, onclose }: { fault?: DescribedFault; of?: DeviceKey; onclose: () => void } = $props();
  const work = new Work();
  let picked = $state.raw<DeviceKey>();
  let note = $state("");
  let photo = $state("");
  let closes = $state(false);
  const device = $derived(of ?? picked);
  const isComplete = $derived(fault ? Boolean(note.trim() || photo || closes) : device !== undefined);

  async function save(): Promise<void> {
    const addition = { note: note.trim() || null, photo: photo || null };
    if (fault) await work.run("update_fault", { number: fault.number, addition, closes });
    else if (device) await work.run("open_fault", { device, addition });
    if (!work.error) onclose();
  }
</script>

<Dialog
  title={fault ? t("fault-title", { number: fault.number }) : t("fault-open")}
  action={t("alarm-keep")}
  disabled={!isComplete || work.running || session.readOnly}
  onsubmit={save}
  {onclose}
>
  {#if fault}
    <p><strong>{t(`kind-${fault.kind}`)} {fault.device} {fault.place}</strong></p>
    <p>{say(fault.what)}</p>
    {#each fault.remarks as remark, index (index)}
      <p><span class="muted">{day(remark.on)}, {remark.who}:</span> {remark.note}</p>
      {#if remark.photo}
        {#await call("photo", { id: remark.photo }) then src}
          <img {src} alt={t("fault-photo-of", { number: fault.number })} />
        {:catch}
          <p class="muted">{t("attachment-left-out")}</p>
        {/await}
      {/if}
    {/each}
  {:else if !of}
    <DevicePicker bind:device={picked} />
  {/if}
  <label class="labelled"><span>{t("operation-note")}</span><textarea rows="3" bind:value={note}></textarea></label>
  <PathInput label={t("fault-photo")} bind:path={photo} extensions={["jpg", "jpeg", "png"]} />
  {#if fault?.open}
    <label class="check"><input type="checkbox" bind:checked={closes} />{t("fault-closes")}</label>
  {/if}
  <Failure error={work.error} />
</Dialog>

<style>
  img {
    align-self: flex-start;
    max-width: 100%;
    max-height: 240px;
  }
</style>
