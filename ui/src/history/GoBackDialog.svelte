<!-- Shows what going back to a backup would cost, before it asks. -->
<script lang="ts">
  import Busy from "../components/Busy.svelte";
  import Dialog from "../components/Dialog.svelte";
  import Failure from "../components/Failure.svelte";
  import More from "../components/More.svelte";
  import Notice from "../components/Notice.svelte";
  import ChangePreview from "../exchange/ChangePreview.svelte";
  import { call, lockedPath } from "../lib/api";
  import { moment } from "../lib/format";
  import { say, t } from "../lib/i18n.svelte";
  import { answerTo } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import UnlockDialog from "./UnlockDialog.svelte";

  interface Props {
    file: string;
    /** Without one, the sound parts of the damaged file are saved. */
    backup: string | null;
    onsubmit: () => unknown;
    onclose: () => void;
  }
  const { file, backup, onsubmit, onclose }: Props = $props();
  let unlocks = $state(0);
  const preview = answerTo(
    () => (void unlocks, backup ? call("going_back", { file, backup }) : call("preview_salvage", { file })),
  );
  const title = $derived(t(backup ? "backups-restore" : "salvage-action"));
  const locked = $derived(lockedPath(preview.error));

  async function undoOnly(): Promise<void> {
    onclose();
    await session.undo();
  }
</script>

{#if locked}
  <UnlockDialog path={locked} onunlocked={() => unlocks++} {onclose} />
{:else}
  <Dialog {title} action={title} disabled={!preview.value} wide {onsubmit} {onclose}>
    {#if preview.value}
      {@const { is_salvage, notes, steps, changes, undo } = preview.value}
      {@const question = is_salvage ? "backup-rescue-question" : "backup-question"}
      <p>{t(backup ? question : "salvage-question")}</p>
      {#if undo}
        <Notice>
          <p>{t("backup-undo-instead", { label: say(undo.label) })}</p>
          <div class="row"><button type="button" onclick={undoOnly}>{t("backup-undo-last")}</button></div>
        </Notice>
      {/if}
      {#if steps.length}
        <h3>{t("backup-steps")}</h3>
        <More items={steps} step={10}>
          {#snippet children(shown)}
            <ul class="plain">
              {#each shown as { id, label, who, at } (id)}
                <li>{say(label)} <span class="muted">{who}, {moment(at)}</span></li>
              {/each}
            </ul>
          {/snippet}
        </More>
      {/if}
      {#each notes as note, index (index)}<p>{say(note)}</p>{/each}
      <ChangePreview {changes} />
    {:else if preview.isAsking}
      <Busy label={t(backup ? "backup-comparing" : "salvage-working")} />
    {/if}
    <Failure error={preview.error} />
  </Dialog>
{/if}
