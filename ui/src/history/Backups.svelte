<script lang="ts">
  import Busy from "../components/Busy.svelte";
  import Empty from "../components/Empty.svelte";
  import Notice from "../components/Notice.svelte";
  import WithdrawDialog from "../components/WithdrawDialog.svelte";
  import { call } from "../lib/api";
  import type { Text } from "../lib/bindings";
  import { chooseFolder } from "../lib/files";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import BackupList from "./BackupList.svelte";
  import FormerFolders from "./FormerFolders.svelte";
  import GoBackDialog from "./GoBackDialog.svelte";

  const backups = live(() => session.settings && call("backups", {}));
  const secondFolder = live(() => session.settings && call("second_backup_folder", {}));
  const inDoubt = live(() => call("sirens_in_doubt", {}));
  const count = $derived(inDoubt.value ? inDoubt.value.turn_ready.length + inDoubt.value.stay_unready.length : 0);
  let settling = $state(false);
  let chosen = $state<string>();
  let copying = $state(false);
  /** What going back has cost. */
  let notes = $state.raw<Text[]>([]);

  async function restore(): Promise<void> {
    const backup = chosen;
    const file = session.status?.path;
    chosen = undefined;
    if (!backup || !file) return;
    notes = (await session.act(call("go_back", { file, backup }), () => t("backup-restored"))) ?? [];
  }

  async function browse(): Promise<void> {
    const folder = await chooseFolder();
    if (folder) await use(folder);
  }

  async function use(folder: string | null): Promise<void> {
    copying = true;
    await session.act(call("choose_second_backup_folder", { folder }));
    // The lists above follow the settings.
    session.adopt(await call("settings", {}));
    copying = false;
  }
</script>

<section class="page stack">
  <p class="muted">{t("backups-explained")}</p>
  {#if notes.length}
    <Notice>
      {#each notes as note, index (index)}<p>{say(note)}</p>{/each}
    </Notice>
  {/if}
  {#if count}
    <Notice tone="warning">
      <p>{t("salvage-standing", { count })}</p>
      <div class="row">
        <button disabled={session.readOnly} onclick={() => (settling = true)}>{t("salvage-settle")} …</button>
      </div>
    </Notice>
  {/if}
  <div class="card stack tight">
    <h3>{t("backup-folder-title")}</h3>
    {#if !secondFolder.value}
      <p>{t("backup-folder-hint")}</p>
    {:else if secondFolder.value.problem}
      <Notice tone="warning"><p>{say(secondFolder.value.problem)}</p></Notice>
    {:else}
      <p>{t("backup-folder-in-use", { folder: secondFolder.value.path })}</p>
    {/if}
    <div class="row">
      <button disabled={copying || session.readOnly} onclick={browse}>{t("backup-folder-choose")}</button>
      {#if secondFolder.value}
        <button disabled={copying} onclick={() => use(null)}>{t("backup-folder-stop")}</button>
      {/if}
      {#if copying}<Busy label={t("backup-copying")} />{/if}
    </div>
    <FormerFolders />
  </div>
  {#if backups.value?.length}
    <BackupList backups={backups.value} disabled={session.readOnly} onchoose={(backup) => (chosen = backup)} />
  {:else if backups.value}
    <Empty title={t("none-yet-backup")} about={t("backups-none")} />
  {/if}
</section>
{#if chosen && session.status}
  <GoBackDialog file={session.status.path} backup={chosen} onsubmit={restore} onclose={() => (chosen = undefined)} />
{/if}
{#if settling}
  <WithdrawDialog
    title={t("salvage-settle")}
    action={t("salvage-settle")}
    hint={t("salvage-settle-recorded")}
    done={t("salvage-settled", { count })}
    withdraw={(reason) => call("settle_losses", { reason })}
    onclose={() => (settling = false)}
  >
    <p>{t("salvage-settle-hint")}</p>
    {#each inDoubt.value?.effects ?? [] as effect (effect.id)}<p>{say(effect)}</p>{/each}
  </WithdrawDialog>
{/if}
