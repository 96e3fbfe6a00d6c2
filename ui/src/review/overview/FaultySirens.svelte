<!-- The sirens against which something is known, each with what that is. -->
<script lang="ts">
  import More from "../../components/More.svelte";
  import ReadinessMark from "../../components/ReadinessMark.svelte";
  import type { SirenReadiness } from "../../lib/bindings";
  import { day } from "../../lib/format";
  import { say, t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { morePeople, sirenKeys } from "./states";

  const { sirens }: { sirens: SirenReadiness[] } = $props();

  function open(id: string): void {
    navigation.select("siren", sirenKeys([id]));
    navigation.go("proof");
  }
</script>

{#if sirens.length}
  <div class="card stack tight">
    <h2>{t("readiness-faulty")}</h2>
    <More items={sirens} step={5}>
      {#snippet children(shown)}
        {#each shown as { id, name, reasons, would_reach } (id)}
          <div class="siren">
            <ReadinessMark state="faulty" />
            <button class="link" onclick={() => open(id)}>{id} {name}</button>
            {#if would_reach !== null}<strong title={t("would-reach-heading")}>{morePeople(would_reach)}</strong>{/if}
            {#each reasons as { message, on }, index (index)}
              <p class="muted">{on ? t("readiness-reason-on", { on: day(on), message }) : say(message)}</p>
            {/each}
          </div>
        {/each}
      {/snippet}
    </More>
  </div>
{/if}

<style>
  .siren {
    display: grid;
    grid-template-columns: auto 1fr auto;
    column-gap: 8px;
    align-items: center;
  }
  p {
    grid-column: 2 / -1;
    font-size: 0.92rem;
  }
</style>
