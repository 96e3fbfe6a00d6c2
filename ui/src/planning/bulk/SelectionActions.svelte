<!-- The steps that are made for all selected devices at once. -->
<script lang="ts">
  import FillButtons from "../../exchange/forms/FillButtons.svelte";
  import type { RecordKey, RecordKind } from "../../lib/bindings";
  import { keyText } from "../../lib/format";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { session } from "../../lib/session.svelte";
  import ServiceDialog from "../../operation/ServiceDialog.svelte";
  import Convert from "./Convert.svelte";

  const { kind, keys }: { kind: RecordKind; keys: RecordKey[] } = $props();
  const ids = $derived(keys.map(keyText));
  let dialog = $state<"service" | "convert">();

  function close(): void {
    dialog = undefined;
  }
</script>

{#if kind === "siren" || kind === "pager"}
  <div class="row">
    <button disabled={session.readOnly} onclick={() => (dialog = "service")}><Icon.Add />{t("service-new")}</button>
    {#if kind === "siren"}
      <button disabled={session.readOnly} onclick={() => (dialog = "convert")}>{t("conversion-start")}</button>
    {/if}
  </div>
{/if}
<FillButtons {kind} {ids} />
{#if dialog === "service"}<ServiceDialog of={ids.map((device) => ({ kind, device }))} onclose={close} />{/if}
{#if dialog === "convert"}<Convert sirens={ids} onclose={close} />{/if}
