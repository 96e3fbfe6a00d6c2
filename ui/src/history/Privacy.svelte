<!-- The district's password, erasing, and removing the district from this computer. -->
<script lang="ts">
  import More from "../components/More.svelte";
  import Notice from "../components/Notice.svelte";
  import { call } from "../lib/api";
  import type { ErasableAttachment, Text } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { jobs } from "../lib/jobs.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import EraseAttachmentDialog from "./EraseAttachmentDialog.svelte";
  import EraseDialog from "./EraseDialog.svelte";
  import ForgetDialog from "./ForgetDialog.svelte";
  import PasswordDialog from "./PasswordDialog.svelte";
  import UnlockDialog from "./UnlockDialog.svelte";

  const erasable = live(() => call("erasable_attachments", {}));
  const isProtected = $derived(session.status?.is_protected ?? false);
  let dialog = $state<"password" | "no-password" | "unlock" | "erase" | "forget">();
  /** What the last change of the password has left as it was. */
  let notes = $state.raw<Text[]>([]);
  const lockedBackup = live(() => (void notes, call("locked_backup", {})));
  const gaps = live(() => (void notes, call("protection_gaps", {})));
  const warnings = $derived(new Set([...notes, ...(gaps.value?.notes ?? [])].map((note) => say(note))));
  const coversBackups = $derived(gaps.value && !warnings.size && !lockedBackup.value);
  let attachment = $state.raw<ErasableAttachment>();
  const close = () => (dialog = attachment = undefined);

  async function catchUp(): Promise<void> {
    close();
    notes = (await session.act(call("let_backups_catch_up", {}))) ?? [];
  }
</script>

<section class="page stack">
  <div class="card stack tight">
    <h3>{t("protect-title")}</h3>
    {#if isProtected}<p>{t(coversBackups ? "protect-is-on" : "protect-is-on-for-file")}</p>{:else}<p>
        {t("protect-is-off")}
      </p>{/if}
    {#each warnings as warning (warning)}<Notice tone="warning">{warning}</Notice>{/each}
    {#if gaps.value?.can_catch_up}
      <div class="row"><button onclick={catchUp}>{t("protect-catch-up")}</button></div>
    {/if}
    {#if lockedBackup.value}
      <Notice tone="warning">
        <p>{t("protect-locked-backups")}</p>
        <div class="row"><button onclick={() => (dialog = "unlock")}>{t("protect-unlock-backups")} …</button></div>
      </Notice>
    {/if}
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
    <p>{t(erasable.value?.length ? "erase-attachments-hint" : "erase-no-removed-attachments")}</p>
    <More items={erasable.value ?? []} step={10}>
      {#snippet children(shown)}
        {#each shown as item (item.id)}
          <div class="row">
            <span class="grow">{say(item.what)} <span class="muted">({item.kilobytes} kB)</span></span>
            <button disabled={session.readOnly} onclick={() => (attachment = item)}>{t("erase-action")} …</button>
          </div>
        {/each}
      {/snippet}
    </More>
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
{:else if dialog === "unlock" && lockedBackup.value}
  <UnlockDialog path={lockedBackup.value} onunlocked={catchUp} onclose={close} />
{:else if dialog === "erase"}
  <EraseDialog onclose={close} />
{:else if dialog === "forget" && session.status}
  <ForgetDialog path={session.status.path} onclose={close} />
{:else if attachment}
  <EraseAttachmentDialog id={attachment.id} what={say(attachment.what)} onclose={close} />
{/if}
