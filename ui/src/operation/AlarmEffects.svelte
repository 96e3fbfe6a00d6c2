<!-- The faults and proofs that recording or withdrawing an alarm changes. -->
<script lang="ts">
  import Mark from "../components/Mark.svelte";
  import More from "../components/More.svelte";
  import type { WithdrawalEffects } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";

  const { title, summary, effects }: { title: string; summary?: string; effects: WithdrawalEffects } = $props();
  const changes = $derived([
    ...effects.fault_changes.map(({ siren, effect, what }) => ({
      isBad: effect === "opens",
      words: t("alarm-fault-change", { siren, effect: t(`fault-effect-${effect}`), what: say(what) }),
    })),
    ...effects.proof_changes.map(({ siren, from, to }) => ({
      isBad: to === "contradicted",
      words: t("alarm-proof-change", { siren, from: t(`proof-state-${from}`), to: t(`proof-state-${to}`) }),
    })),
  ]);
</script>

<section class="card stack tight" aria-label={title}>
  <h3>{title}</h3>
  {#if summary}<p>{summary}</p>{/if}
  <More items={changes} step={6}>
    {#snippet children(shown)}
      {#each shown as { isBad, words }, index (index)}
        <p><Mark tone={isBad ? "error" : "info"} /> {words}</p>
      {:else}
        <p class="muted">{t("alarm-no-effects")}</p>
      {/each}
    {/snippet}
  </More>
</section>
