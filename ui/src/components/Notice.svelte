<script lang="ts">
  import type { Snippet } from "svelte";
  import type { ReadinessState } from "../lib/bindings";
  import Mark, { type Tone } from "./Mark.svelte";
  import ReadinessMark from "./ReadinessMark.svelte";

  interface Props {
    tone?: Tone;
    /** See `Mark`. */
    isOutdated?: boolean;
    /** Its mark takes the place of the tone's. */
    readiness?: ReadinessState;
    children: Snippet;
  }
  const { tone = "info", isOutdated = false, readiness, children }: Props = $props();
</script>

<div class="notice is-{tone}" role={tone === "error" ? "alert" : "status"}>
  {#if readiness}<ReadinessMark state={readiness} />{:else}<Mark {tone} {isOutdated} />{/if}
  <div class="stack tight grow">{@render children()}</div>
</div>

<style>
  .notice {
    display: flex;
    gap: 8px;
    padding: 7px 10px;
    border-radius: 6px;
    background: var(--shade);
    overflow-wrap: anywhere;
  }
  .is-error {
    background: var(--error-soft);
  }
  .is-warning {
    background: var(--warning-soft);
  }
  .is-good {
    background: var(--good-soft);
  }
</style>
