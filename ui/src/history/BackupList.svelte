<script lang="ts">
  import type { Backup } from "../lib/bindings";
  import { moment } from "../lib/format";
  import { t } from "../lib/i18n.svelte";

  interface Props {
    backups: Backup[];
    disabled?: boolean;
    onchoose: (backup: string) => void;
  }
  const { backups, disabled = false, onchoose }: Props = $props();
</script>

{#each backups as { path, at, reason, in_second_folder } (path)}
  <div class="card row">
    <div class="grow">
      <strong>{moment(at)}</strong>, {t(`backup-reason-${reason}`)}{#if in_second_folder}, {t(
          "backup-in-second-folder",
        )}{/if}
      <small class="muted">{path}</small>
    </div>
    <button {disabled} onclick={() => onchoose(path)}>{t("backups-restore")} …</button>
  </div>
{/each}

<style>
  small {
    display: block;
    overflow-wrap: anywhere;
  }
  button {
    flex: none;
  }
</style>
