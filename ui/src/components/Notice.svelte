<script lang="ts">
  import type { Snippet } from "svelte";
  import Mark, { type Tone } from "./Mark.svelte";

  interface Props {
    tone?: Tone;
    /** See `Mark`. */
    isOutdated?: boolean;
    children: Snippet;
  }
  const { tone = "info", isOutdated = false, children }: Props = $props();
</script>

<div class="notice is-{tone}" role={tone === "error" ? "alert" : "status"}>
  <Mark {tone} {isOutdated} />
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
