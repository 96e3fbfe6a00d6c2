<!-- Opens a fault, or adds to the one that is given. -->
<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import Failure from "../components/Failure.svelte";
  import PathInput from "../components/PathInput.svelte";
  import Struck from "../components/Struck.svelte";
  import EraseAttachmentDialog from "../history/EraseAttachmentDialog.svelte";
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
  let doesNotSound = $state(false);
  /** The ids of photos. */
  let erasing = $state<string>();
  let erased = $state.raw<string[]>([]);
  const device = $derived(fault ?? of ?? picked);
  const canMark = $derived(device?.kind === "siren" && !closes && (!fault || (fault.open && !fault.does_not_sound)));
  const isComplete = $derived(fault ? Boolean(note.trim() || photo || closes || doesNotSound) : device !== undefined);

  async function save(): Promise<void> {
    const addition = { note: note.trim() || null, photo: photo || null, does_not_sound: canMark && doesNotSound };
    let number = fault?.number;
    if (fault) await work.run("update_fault", { number: fault.number, addition, closes });
    else if (device) number = await work.run("open_fault", { device, addition });
    if (work.error || number === undefined) return;
    session.message = { words: t(closes ? "fault-closed" : "fault-saved", { number: String(number) }) };
    onclose();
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
      <p>
        <Struck withdrawal={remark.withdrawal}>
          <span class="muted">{day(remark.on)}, {remark.who}:</span>
          {remark.note ?? (remark.closes ? t("fault-closes") : "")}
        </Struck>
      </p>
      {#if remark.photo && !erased.includes(remark.photo)}
        {@const id = remark.photo}
        {#await call("photo", { id }) then src}
          <img {src} alt={t("fault-photo-of", { number: fault.number })} />
          <div class="row">
            <button type="button" class="link" disabled={session.readOnly} onclick={() => (erasing = id)}>
              {t("erase-photo")} …
            </button>
          </div>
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
  {#if canMark}
    <label class="check"><input type="checkbox" bind:checked={doesNotSound} />{t("fault-does-not-sound")}</label>
  {/if}
  {#if fault?.open}
    <label class="check"><input type="checkbox" bind:checked={closes} />{t("fault-closes")}</label>
  {/if}
  <Failure error={work.error} />
</Dialog>
{#if erasing && fault}
  {@const id = erasing}
  <EraseAttachmentDialog
    {id}
    what={t("fault-photo-of", { number: fault.number })}
    onerased={() => (erased = [...erased, id])}
    onclose={() => (erasing = undefined)}
  />
{/if}

<style>
  img {
    align-self: flex-start;
    max-width: 100%;
    max-height: 240px;
  }
</style>
