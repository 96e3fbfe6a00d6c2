<!-- A signal over time. All are drawn to one scale, so that they can be told apart at a glance. -->
<script lang="ts">
  import type { Signal } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";

  const { signal }: { signal: Signal } = $props();
  const SCALE_S = 66;
  const MOST_DRAWN = 100;
  const period = $derived(signal.on_s + signal.off_s);
  const cycles = $derived(Math.min(signal.cycles, MOST_DRAWN));
  const length = $derived(Math.max(SCALE_S, period * cycles));
</script>

<span>
  <svg viewBox="0 0 {length} 10" preserveAspectRatio="none" aria-hidden="true">
    {#each { length: cycles }, cycle (cycle)}<rect x={cycle * period} width={signal.on_s} height="10" />{/each}
  </svg>
  {t("signal-pattern", { cycles: signal.cycles, on: signal.on_s, off: signal.off_s })}
</span>

<style>
  span {
    display: inline-flex;
    white-space: nowrap;
    align-items: center;
    gap: 0 8px;
  }
  svg {
    flex: none;
    width: 120px;
    height: 13px;
    border-bottom: 1px solid var(--edge);
    fill: var(--accent);
  }
</style>
