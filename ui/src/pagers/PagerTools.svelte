<script lang="ts">
  import EraseDialog from "../history/EraseDialog.svelte";
  import { call } from "../lib/api";
  import type { Pager } from "../lib/bindings";
  import { saveAs } from "../lib/files";
  import { locale, t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import AddressTable from "./AddressTable.svelte";

  const { pager }: { pager: Pager } = $props();
  const effective = live(() => call("effective", { id: pager.id, kind: "pager" }));
  let erasing = $state(false);
  const print = () =>
    saveAs(`${pager.id}.pdf`, (path) =>
      call("report", { subject: { pager: pager.id }, language: locale.language, path }),
    );
</script>

{#each effective.value?.kind === "pager" ? effective.value.profiles : [] as { name, addresses } (name)}
  <h3>{t("kind-profile")} {name}</h3>
  <AddressTable {addresses} />
{/each}
<div class="row">
  <button onclick={print}><Icon.Pdf />{t("ui-pdf", { name: t("pdf-pager") })}</button>
  <button disabled={session.readOnly} onclick={() => (erasing = true)}>{t("erase-title")} …</button>
</div>
{#if erasing}<EraseDialog {pager} onclose={() => (erasing = false)} />{/if}
