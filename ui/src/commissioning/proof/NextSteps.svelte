<!-- The shortest way to a whole proof, as buttons that lead there. -->
<script lang="ts">
  import type { Remedy, SirenProof } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { navigation, type Tab } from "../../lib/navigation.svelte";

  const { proof }: { proof: SirenProof } = $props();
  const tabs: Record<Remedy, Tab> = {
    "complete-plan": "siren",
    "set-up": "controller",
    program: "controller",
    "enter-by-hand": "manual",
    "compare-table": "manual",
    "bench-test": "bench",
  };
</script>

{#if proof.next_steps.length}
  <h3>{t("proof-next-title")}</h3>
  <ol>
    {#each proof.next_steps as { remedy, message } (remedy)}
      <li>
        <button class="link" onclick={() => navigation.go(tabs[remedy])}>{t(`remedy-${remedy}`)}</button>:
        {say(message)}
      </li>
    {/each}
  </ol>
{/if}

<style>
  ol {
    margin: 0;
    padding-left: 22px;
  }
</style>
