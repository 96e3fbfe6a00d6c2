<!-- Gives the selected records an area, a profile or a sender, or takes it from them. -->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import RecordSelect from "../../components/RecordSelect.svelte";
  import type { BulkEdit, JsonValue, RecordKey } from "../../lib/bindings";
  import { keyOf } from "../../lib/format";
  import { t } from "../../lib/i18n.svelte";
  import { effectText, pending } from "./pending.svelte";

  const { holders, kind }: { holders: RecordKey[]; kind: "area" | "profile" | "sender" } = $props();
  const id = $props.id();
  let member = $state.raw<JsonValue>(null);

  function assignment(wanted: boolean): BulkEdit | undefined {
    return member === null ? undefined : { edit: "assign", holders, member: keyOf(kind, member), wanted };
  }

  const giving = pending(() => assignment(true));
  const taking = pending(() => assignment(false));
</script>

<div class="card stack">
  <h3><label for={id}>{t(`bulk-members-${kind}`)}</label></h3>
  <RecordSelect {id} {kind} value={member} onchange={(key) => (member = key)} />
  <Failure error={giving.error} />
  {#if member !== null}
    {#each [{ label: t("bulk-give"), edit: giving }, { label: t("bulk-take"), edit: taking }] as { label, edit } (label)}
      <div class="choice">
        <button disabled={!edit.isReady} onclick={edit.apply}>{label}</button>
        <p class="muted">{edit.effect ? effectText(edit.effect) : ""}</p>
      </div>
    {/each}
  {/if}
</div>

<style>
  .choice {
    display: grid;
    grid-template-columns: 10em 1fr;
    gap: 8px;
    align-items: center;
  }
</style>
