<!-- Writes the files of a whole job into a folder, and says what became of each siren. -->
<script lang="ts">
  import Busy from "../../components/Busy.svelte";
  import Dialog from "../../components/Dialog.svelte";
  import Mark from "../../components/Mark.svelte";
  import { call } from "../../lib/api";
  import type { FileForSiren } from "../../lib/bindings";
  import { chooseFolder } from "../../lib/files";
  import { say, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { session } from "../../lib/session.svelte";

  const { controllerType }: { controllerType: string } = $props();
  let sirens = $state.raw<FileForSiren[]>();
  let isWriting = $state(false);

  async function write(): Promise<void> {
    const folder = await chooseFolder();
    if (!folder) return;
    isWriting = true;
    sirens = await session.act(call("write_makers_files", { controller_type: controllerType, folder }));
    isWriting = false;
  }
</script>

<button type="button" disabled={isWriting} onclick={write}><Icon.Write />{t("makers-file-write-all")}</button>
{#if isWriting}<Busy label={t("path-writing")} />{/if}
{#if sirens}
  {@const written = sirens.filter(({ file }) => file).length}
  <Dialog title={t("makers-file-all-title", { written, total: sirens.length })} onclose={() => (sirens = undefined)}>
    <ul class="plain stack tight">
      {#each sirens as { siren, file, by_hand, refusal, note } (siren)}
        <li>
          {#if refusal}
            <Mark tone="error" />
            <strong>{siren}</strong>
            {say(refusal)}
          {:else}
            <Mark tone={by_hand.length ? "warning" : "good"} />
            <strong>{siren}</strong>
            {file}
            {#if by_hand.length}
              <br />{t("makers-file-by-hand")}
              {by_hand.map(({ label, value }) => `${say(label)}: ${say(value)}`).join("; ")}
            {/if}
          {/if}
          {#if note}<br /><span class={refusal ? "error" : "muted"}>{say(note)}</span>{/if}
        </li>
      {/each}
    </ul>
  </Dialog>
{/if}

<style>
  li {
    overflow-wrap: anywhere;
  }
</style>
