<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import { call } from "../lib/api";
  import type { Pager } from "../lib/bindings";
  import { saveAs } from "../lib/files";
  import { locale, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import AddressTable from "./AddressTable.svelte";

  const { pager }: { pager: Pager } = $props();
  const effective = live(() => call("effective", { id: pager.id, kind: "pager" }));
  /** The name that is about to be erased. */
  let erasing = $state<string>();
  const print = () =>
    saveAs(`${pager.id}.pdf`, (path) =>
      call("report", { subject: { pager: pager.id }, language: locale.language, path }),
    );

  async function erase(holder: string): Promise<void> {
    erasing = undefined;
    await session.act(call("erase_holder", { holder }), () => t("history-erased"));
  }
</script>

{#each effective.value?.kind === "pager" ? effective.value.profiles : [] as { name, addresses } (name)}
  <h3>{t("kind-profile")} {name}</h3>
  <AddressTable {addresses} />
{/each}
<div class="row">
  <button onclick={print}>{t("ui-pdf", { name: t("pdf-pager") })}</button>
  <button disabled={session.readOnly} onclick={() => (erasing = pager.holder ?? "")}>{t("erase-title")} …</button>
</div>
{#if erasing !== undefined}
  {@const holder = erasing.trim()}
  <Dialog
    title={t("erase-title")}
    action={t("erase-title")}
    disabled={!holder}
    onsubmit={() => erase(holder)}
    onclose={() => (erasing = undefined)}
  >
    <label class="labelled"><span>{t("erase-name")}</span><input bind:value={erasing} /></label>
    {#if holder}<p>{t("erase-question", { holder })}</p>{/if}
  </Dialog>
{/if}
