<!-- Some sirens as one bar, with a stretch for each state. -->
<script lang="ts">
  import { choices, type ReadinessState, type Tally } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";
  import ReadinessMark, { colourOf } from "./ReadinessMark.svelte";

  interface Props {
    counts: Tally["readiness"];
    /** Whose sirens they are. */
    name: string;
    onpick: (state: ReadinessState) => unknown;
  }
  const { counts, name, onpick }: Props = $props();
</script>

<div class="bar">
  {#each choices.ReadinessState as [state, label] (state)}
    {@const count = counts[state]}
    {#if count}
      <button
        style:flex-grow={count}
        style:--colour={colourOf(state)}
        aria-label={t("readiness-stretch", { name, count, state: t(label) })}
        title={t(label)}
        onclick={() => onpick(state)}
      >
        <ReadinessMark {state} />{count}
      </button>
    {/if}
  {/each}
</div>

<style>
  .bar {
    display: flex;
    gap: 2px;
  }
  button,
  button:hover:enabled {
    display: flex;
    flex-basis: 0;
    align-items: center;
    gap: 3px;
    min-width: max-content;
    min-height: 24px;
    padding: 0 5px;
    border: 0;
    border-radius: 3px;
    background: color-mix(in srgb, var(--colour) 28%, var(--paper));
  }
  button:hover:enabled {
    box-shadow: inset 0 0 0 1px var(--colour);
  }
</style>
