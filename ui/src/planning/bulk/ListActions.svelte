<!-- The steps for many records that a list offers without a selection. -->
<script lang="ts">
  import type { RecordKind } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { session } from "../../lib/session.svelte";
  import LoopNames from "../../pagers/LoopNames.svelte";
  import Admit from "./Admit.svelte";

  const { kind }: { kind: RecordKind } = $props();
  let isAdmitting = $state(false);
  let isNaming = $state(false);
</script>

{#if kind === "sender" || kind === "whitelist"}
  <button disabled={session.readOnly} onclick={() => (isAdmitting = true)}>{t("bulk-admit")}</button>
{/if}
{#if isAdmitting}<Admit onclose={() => (isAdmitting = false)} />{/if}
{#if kind === "loop" && session.conventions?.four_block_loop_names}
  <button disabled={session.readOnly} onclick={() => (isNaming = true)}>{t("naming-title")} …</button>
{/if}
{#if isNaming}<LoopNames onclose={() => (isNaming = false)} />{/if}
