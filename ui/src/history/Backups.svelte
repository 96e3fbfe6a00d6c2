<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import { call } from "../lib/api";
  import { moment } from "../lib/format";
  import { t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";

  const backups = live(() => call("backups", {}));
  let chosen = $state<string>();

  async function restore(): Promise<void> {
    const path = chosen;
    chosen = undefined;
    if (path) await session.act(call("restore_backup", { path }), () => t("backup-restored"));
  }
</script>

<section class="page stack">
  <p class="muted">{t("backups-hint")}</p>
  {#each backups.value ?? [] as { path, at, reason } (path)}
    <div class="card row">
      <div class="grow">
        <strong>{moment(at)}</strong>, {t(`backup-reason-${reason}`)}<br /><small class="muted">{path}</small>
      </div>
      <button disabled={session.readOnly} onclick={() => (chosen = path)}>{t("backups-restore")} …</button>
    </div>
  {:else}
    <p class="empty">{t("backups-none")}</p>
  {/each}
</section>
{#if chosen}
  <Dialog
    title={t("backups-restore")}
    action={t("backups-restore")}
    onsubmit={restore}
    onclose={() => (chosen = undefined)}
  >
    <p>{t("backup-question")}</p>
  </Dialog>
{/if}
