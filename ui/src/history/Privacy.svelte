<!-- The district's password, erasing, and removing the district from this computer. -->
<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import Notice from "../components/Notice.svelte";
  import { call } from "../lib/api";
  import type { Erased, RemovedAttachment, Text } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { jobs } from "../lib/jobs.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import EraseDialog from "./EraseDialog.svelte";
  import ErasureResult from "./ErasureResult.svelte";
  import ForgetDialog from "./ForgetDialog.svelte";
  import PasswordDialog from "./PasswordDialog.svelte";

  const removed = live(() => call("removed_attachments", {}));
  const isProtected = $derived(session.status?.is_protected ?? false);
  let dialog = $state<"password" | "no-password" | "erase" | "forget">();
  /** What the last change of the password has left as it was. */
  let notes = $state.raw<Text[]>([]);
  let attachment = $state.raw<RemovedAttachment>();
  let erased = $state.raw<Erased>();
  const close = () => (dialog = attachment = undefined);

  async function eraseAttachment(id: string): Promise<void> {
    close();
    erased = await session.act(call("erase", { erasure: { target: { attachment: id }, only: null } }));
  }
</script>

<section class="page stack">
  <div class="card stack tight">
    <h3>{t("protect-title")}</h3>
    <p>{t(isProtected ? "protect-is-on" : "protect-is-off")}</p>
    {#each notes as note, index (index)}<Notice tone="warning">{say(note)}</Notice>{/each}
    <div class="row">
      <button disabled={session.readOnly} onclick={() => (dialog = "password")}>
        {t(isProtected ? "protect-change" : "protect-set")} …
      </button>
      {#if isProtected}
        <button disabled={session.readOnly} onclick={() => (dialog = "no-password")}>{t("protect-remove")} …</button>
      {/if}
    </div>
  </div>
  <div class="card stack tight">
    <h3>{t("erase-text-title")}</h3>
    <p>{t("erase-text-hint")}</p>
    <div class="row">
      <button disabled={session.readOnly} onclick={() => (dialog = "erase")}>{t("erase-text-title")} …</button>
    </div>
  </div>
  <div class="card stack tight">
    <h3>{t("erase-attachments-title")}</h3>
    <p>{t(removed.value?.length ? "erase-attachments-hint" : "erase-no-removed-attachments")}</p>
    {#each removed.value ?? [] as item (item.id)}
      <div class="row">
        <span class="grow">{item.origin?.join(": ") ?? item.id} <span class="muted">{item.kilobytes} kB</span></span>
        <button disabled={session.readOnly} onclick={() => (attachment = item)}>{t("erase-action")} …</button>
      </div>
    {/each}
    {#if erased}<ErasureResult {erased} />{/if}
  </div>
  <div class="card stack tight">
    <h3>{t("forget-title")}</h3>
    <p>{t("forget-hint")}</p>
    <div class="row">
      <button disabled={!!jobs.running.length} onclick={() => (dialog = "forget")}>{t("forget-title")} …</button>
    </div>
  </div>
</section>

{#if dialog === "password" || dialog === "no-password"}
  <PasswordDialog removes={dialog === "no-password"} ondone={(left) => (notes = left)} onclose={close} />
{:else if dialog === "erase"}
  <EraseDialog onclose={close} />
{:else if dialog === "forget" && session.status}
  <ForgetDialog path={session.status.path} onclose={close} />
{:else if attachment}
  {@const { id, origin } = attachment}
  <Dialog title={t("erase-action")} action={t("erase-action")} onsubmit={() => eraseAttachment(id)} onclose={close}>
    <p>{t("erase-attachment-question", { name: origin?.[1] ?? id })}</p>
  </Dialog>
{/if}
