<!-- The way back for a district whose file does not open. It shows nothing where there is none. -->
<script lang="ts">
  import Busy from "../components/Busy.svelte";
  import { call } from "../lib/api";
  import type { Text } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { session } from "../lib/session.svelte";
  import BackupList from "./BackupList.svelte";
  import GoBackDialog from "./GoBackDialog.svelte";

  const { onopen }: { onopen: (file: string) => unknown } = $props();
  const UNUSABLE = ["store-damaged", "store-foreign", "store-missing"];
  let file = $state("");
  let isDamaged = $state(false);
  /** A backup, or `null` for doing without one. */
  let chosen = $state<string | null>();
  let heading = $state("");
  let working = $state(false);
  /** What the user has to know about a file that was made anew. */
  let notes = $state.raw<Text[]>();

  $effect(() => {
    const text = session.message && "error" in session.message ? session.message.error.text : undefined;
    if (!text || !UNUSABLE.includes(text.id) || typeof text.args.path !== "string") return;
    file = text.args.path;
    isDamaged = text.id === "store-damaged";
    notes = undefined;
  });

  async function restore(): Promise<void> {
    const backup = chosen;
    chosen = undefined;
    if (backup === undefined) return;
    working = true;
    heading = backup ? "backup-restored" : "salvage-done";
    notes = await session.act(backup ? call("go_back", { file, backup }) : call("salvage", { file }));
    working = false;
  }
</script>

{#if notes}
  <section class="card stack">
    <h2>{t(heading)}</h2>
    {#each notes as note, index (index)}<p>{say(note)}</p>{/each}
    <div class="row"><button class="primary" onclick={() => onopen(file)}>{t("backup-rescue-open")}</button></div>
  </section>
{:else if file}
  {#await call("backups_of", { file }) then backups}
    {#if backups.length}
      <section class="stack tight">
        <h2>{t("backup-rescue")}</h2>
        {#if working}<Busy label={t("backup-copying")} />{/if}
        <BackupList {backups} disabled={working} onchoose={(backup) => (chosen = backup)} />
      </section>
    {/if}
    {#if isDamaged}
      <div class="row">
        <button class={backups.length ? "link" : "primary"} disabled={working} onclick={() => (chosen = null)}>
          {t("salvage-action")} …
        </button>
        {#if working && !backups.length}<Busy label={t("salvage-working")} />{/if}
      </div>
    {/if}
  {/await}
{/if}
{#if chosen !== undefined}
  <GoBackDialog {file} backup={chosen} onsubmit={restore} onclose={() => (chosen = undefined)} />
{/if}
