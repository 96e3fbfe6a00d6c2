<!-- The second folders of earlier times, which keep their backups. -->
<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import Notice from "../components/Notice.svelte";
  import { call } from "../lib/api";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";

  const folders = live(() => session.settings && call("former_backup_folders", {}));
  let chosen = $state<string>();

  async function writeOff(folder: string): Promise<void> {
    chosen = undefined;
    await session.act(call("write_off_backup_folder", { folder }));
    session.adopt(await call("settings", {}));
  }
</script>

{#each folders.value ?? [] as { path, is_away, state } (path)}
  {#if is_away}
    <Notice tone="warning">
      <p>{say(state)}</p>
      <div class="row">
        <button disabled={session.readOnly} onclick={() => (chosen = path)}>{t("backup-write-off")} …</button>
      </div>
    </Notice>
  {:else}
    <p class="muted">{say(state)}</p>
  {/if}
{/each}
{#if chosen}
  {@const folder = chosen}
  <Dialog
    title={t("backup-write-off")}
    action={t("backup-write-off")}
    onsubmit={() => writeOff(folder)}
    onclose={() => (chosen = undefined)}
  >
    <p>{t("backup-write-off-question", { folder })}</p>
  </Dialog>
{/if}

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
