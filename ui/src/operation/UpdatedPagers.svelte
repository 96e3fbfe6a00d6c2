<!-- Ticks off the work list by the update system's list. -->
<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import Failure from "../components/Failure.svelte";
  import Notice from "../components/Notice.svelte";
  import PathInput from "../components/PathInput.svelte";
  import { noCorrections } from "../exchange/tables";
  import { call } from "../lib/api";
  import { say, t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import ListColumns from "./ListColumns.svelte";

  const MOST_NAMED = 30;
  let isOpen = $state(false);
  let path = $state("");
  let corrections = $state.raw(noCorrections());
  const preview = live(() =>
    isOpen && path ? call("updated_pagers", { path, corrections, preview: true }) : undefined,
  );

  async function tickOff(): Promise<void> {
    isOpen = false;
    await session.act(call("updated_pagers", { path, corrections, preview: false }), ({ ticked }) =>
      t("work-list-marked", { count: ticked.length }),
    );
  }
</script>

<button disabled={session.readOnly} onclick={() => (isOpen = true)}><Icon.Read />{t("updated-title")} …</button>
{#if isOpen}
  <Dialog
    title={t("updated-title")}
    action={t("work-done", { count: preview.value?.ticked.length ?? 0 })}
    disabled={!preview.value?.ticked.length}
    onsubmit={tickOff}
    onclose={() => (isOpen = false)}
  >
    <PathInput label={t("updated-file")} bind:path extensions={[]} />
    <Failure error={preview.error} />
    <ListColumns {path} kind="pager-updates" bind:corrections />
    {#each preview.value?.notes ?? [] as note, index (index)}<Notice>{say(note)}</Notice>{/each}
    {#if preview.value}
      <p>{t("updated-preview", { ticked: preview.value.ticked.length, current: preview.value.current.length })}</p>
    {/if}
    {#each ["ticked", "outdated", "blocked", "unknown"] as const as reason (reason)}
      {@const left = preview.value?.[reason] ?? []}
      {#if left.length}<p>{t(`updated-${reason}`)} ({left.length}): {left.slice(0, MOST_NAMED).join(", ")}</p>{/if}
    {/each}
  </Dialog>
{/if}
