<script lang="ts" module>
  export const tones = {
    passed: "good",
    unconfirmed: "open",
    failed: "error",
    inconclusive: "warning",
    paused: "open",
  } as const;
</script>

<script lang="ts">
  import Mark from "../../components/Mark.svelte";
  import type { StepResult } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";

  const { results }: { results: StepResult[] } = $props();
</script>

<ul class="plain stack tight">
  {#each results as { label, standing, problems, interpretations, unresponsive }, index (index)}
    <li>
      <Mark tone={tones[unresponsive ? "failed" : standing]} />
      {say(label)}
      {#each problems as problem, at (at)}
        <p class={standing === "failed" || unresponsive ? "error" : "muted"}>{say(problem)}</p>
      {/each}
      {#each interpretations as { reply, meaning } (reply)}
        <p class="muted">
          {#if meaning}
            {t("bench-interpreted", { reply, meaning: t(`reply-meaning-${meaning}`) })}
          {:else}
            {t("bench-uninterpreted", { reply })}
          {/if}
        </p>
      {/each}
    </li>
  {/each}
</ul>

<style>
  p {
    margin-left: 20px;
  }
</style>
