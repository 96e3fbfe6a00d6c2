<script lang="ts">
  import Busy from "../../components/Busy.svelte";
  import Dialog from "../../components/Dialog.svelte";
  import Notice from "../../components/Notice.svelte";
  import { asError, call } from "../../lib/api";
  import type { LargePhoto, Siren, Text } from "../../lib/bindings";
  import { chooseFile, saveAs } from "../../lib/files";
  import { day } from "../../lib/format";
  import { say, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { session } from "../../lib/session.svelte";

  const { siren, save }: { siren: Siren; save: (site: object) => unknown } = $props();
  /** A photo that waits for the answer whether to scale it down. */
  let offer = $state.raw<{ path: string; photo: LargePhoto }>();
  let scaleDown = $state(true);
  /** Why the record will not show the picture that was attached last. */
  let unprintable = $state.raw<Text>();
  /** What is being done with the file. A large photo takes seconds. */
  let doing = $state<string>();

  async function browse(): Promise<void> {
    const path = await chooseFile([]);
    if (!path) return;
    unprintable = undefined;
    doing = t("attachment-reading");
    const photo = await session.act(call("large_photo", { path }));
    doing = undefined;
    if (photo) offer = { path, photo };
    else if (photo === null) await attach("attach", path);
  }

  async function attach(how: "attach" | "attach_scaled_down", path: string): Promise<void> {
    doing = t(how === "attach" ? "attachment-reading" : "attachment-scaling");
    const note = await session.act(call(how, { siren: siren.id, path }), () => t("attachment-added"));
    unprintable = note ?? undefined;
    doing = undefined;
  }

  async function attachOffered(): Promise<void> {
    const path = offer?.path;
    offer = undefined;
    if (path) await attach(scaleDown ? "attach_scaled_down" : "attach", path);
  }

  function whyMissing(thrown: unknown): string {
    const { text } = asError(thrown);
    return text.id === "attachment-missing" ? t("attachment-not-here") : say(text);
  }
</script>

<h3>{t("attachments-title")}</h3>
{#each Object.entries(siren.site?.attachments ?? {}) as [id, { file_name, added_on, caption }] (id)}
  <div class="card row">
    {#await call("photo", { id }) then src}
      {#if src}<img {src} alt={caption ?? file_name} />{/if}
    {:catch thrown}
      <span class="muted missing">{whyMissing(thrown)}</span>
    {/await}
    <div class="stack tight grow">
      <span>
        <button class="link" onclick={() => saveAs(file_name, (path) => call("save_attachment", { id, path }))}>
          {file_name}
        </button> <span class="muted">{day(added_on)}</span>
      </span>
      <input
        aria-label={t("pdf-remark")}
        placeholder={t("pdf-remark")}
        disabled={session.readOnly}
        value={caption ?? ""}
        onchange={(event) => save({ attachments: { [id]: { caption: event.currentTarget.value || null } } })}
      />
    </div>
    <button
      class="icon"
      disabled={session.readOnly}
      aria-label={t("ui-remove", { name: file_name })}
      onclick={() => save({ attachments: { [id]: null } })}
    >
      <Icon.Close />
    </button>
  </div>
{/each}
{#if unprintable}<Notice tone="warning">{say(unprintable)}</Notice>{/if}
<div class="row">
  <button disabled={session.readOnly} onclick={browse}><Icon.Attach />{t("attachments-add")}</button>
  {#if doing}<Busy label={doing} />{/if}
</div>
{#if offer}
  {@const { width, height, kilobytes, longer_edge } = offer.photo}
  <Dialog
    title={t("photo-scale-title")}
    action={t("photo-attach")}
    onsubmit={attachOffered}
    onclose={() => (offer = undefined)}
  >
    <p>{t("photo-scale-explained", { width, height, kilobytes })}</p>
    <label class="check">
      <input type="radio" value={true} bind:group={scaleDown} />{t("photo-scale-down", { edge: longer_edge })}
    </label>
    <label class="check"><input type="radio" value={false} bind:group={scaleDown} />{t("photo-keep-original")}</label>
  </Dialog>
{/if}

<style>
  .missing {
    max-width: 160px;
  }
  img {
    max-width: 160px;
    max-height: 110px;
    /* As in the record. */
    background: white;
  }
</style>
