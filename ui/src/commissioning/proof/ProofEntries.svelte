<!-- The entries that a siren's proof rests on, newest first. A wrong one can be withdrawn. -->
<script lang="ts">
  import Struck from "../../components/Struck.svelte";
  import WithdrawDialog from "../../components/WithdrawDialog.svelte";
  import { call } from "../../lib/api";
  import type { ProofEntry } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";

  const { siren }: { siren: string } = $props();
  const entries = live(() => call("proof_entries", { siren }));
  let withdrawing = $state.raw<ProofEntry>();
</script>

{#if entries.value?.length}
  <details class="card">
    <summary>{t("proof-entries", { count: entries.value.length })}</summary>
    <ul class="plain stack tight">
      {#each entries.value.toReversed() as entry (entry.id)}
        <li>
          <Struck withdrawal={entry.withdrawal}>
            <span class="muted">{say(entry.when)}, {entry.who}:</span>
            {say(entry.what)}
          </Struck>
          {#if !entry.withdrawal && !session.readOnly}
            <button class="link" onclick={() => (withdrawing = entry)}>
              {t(entry.measured ? "proof-entry-other-device-ellipsis" : "withdraw-ellipsis")}
            </button>
          {/if}
        </li>
      {/each}
    </ul>
  </details>
{/if}
{#if withdrawing}
  {@const { id, what, when, measured } = withdrawing}
  <WithdrawDialog
    title={t(measured ? "proof-entry-other-device" : "withdraw")}
    withdraw={(reason) => call("withdraw_proof_entry", { siren, id, reason, another_device: measured })}
    onclose={() => (withdrawing = undefined)}
  >
    <p><strong>{say(when)}: {say(what)}</strong></p>
    {#if measured}<p>{t("proof-entry-other-device-hint")}</p>{/if}
  </WithdrawDialog>
{/if}
