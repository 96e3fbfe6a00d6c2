<!-- The steps that start at one record and reach others. -->
<script lang="ts">
  import type { RecordKey, RecordKind } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { session } from "../../lib/session.svelte";
  import Admit from "./Admit.svelte";
  import Duplicate from "./Duplicate.svelte";
  import SwapIssi from "./SwapIssi.svelte";

  const { key }: { key: RecordKey } = $props();
  const duplicable: RecordKind[] = [
    "siren",
    "pager",
    "profile",
    "area",
    "whitelist",
    "parameter-set",
    "controller-type",
  ];
  let dialog = $state<"admit" | "swap" | "duplicate">();

  function close(): void {
    dialog = undefined;
  }
</script>

{#if key.kind === "sender"}
  <button disabled={session.readOnly} onclick={() => (dialog = "admit")}>{t("bulk-onto-lists")}</button>
  <button disabled={session.readOnly} onclick={() => (dialog = "swap")}>{t("bulk-swap")}</button>
  {#if dialog === "admit"}<Admit sender={key.key} onclose={close} />{/if}
  {#if dialog === "swap"}<SwapIssi old={key.key} onclose={close} />{/if}
{:else if duplicable.includes(key.kind)}
  <button disabled={session.readOnly} onclick={() => (dialog = "duplicate")}>
    <Icon.Duplicate />{t("bulk-duplicate")}
  </button>
  {#if dialog === "duplicate"}<Duplicate original={key} onclose={close} />{/if}
{/if}
