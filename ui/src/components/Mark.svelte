<!-- A tone as a shape, so that it never rests on colour alone. -->
<script lang="ts" module>
  export type Tone = "error" | "warning" | "good" | "info" | "open";
</script>

<script lang="ts">
  import { t } from "../lib/i18n.svelte";

  /** `isOutdated` says that the mark is from before the last change, and is being checked again. */
  const { tone, isOutdated = false }: { tone: Tone; isOutdated?: boolean } = $props();
  const label = $derived(isOutdated ? t("ui-outdated", { words: t(`tone-${tone}`) }) : t(`tone-${tone}`));
  const shapes: Record<Tone, string> = {
    error:
      "M5.2 1.5h5.6l3.700 3.700v5.6l-3.700 3.700H5.200l-3.700-3.700V5.200zM5.700 5.700l4.600 4.600m0-4.600l-4.600 4.600",
    warning: "M8 2l6.500 12h-13zM8 6.500v3m0 2v.3",
    good: "M2.500 8.500l3.500 3.500 7.500-8",
    info: "M8 1.500a6.500 6.500 0 100 13 6.500 6.500 0 000-13zM8 7.500v4m0-6.700v.3",
    open: "M8 3a5 5 0 100 10A5 5 0 008 3z",
  };
</script>

<svg class={tone} viewBox="0 0 16 16" role="img" class:outdated={isOutdated} aria-label={label}>
  <path d={shapes[tone]} />
</svg>

<style>
  svg {
    flex: none;
    width: 16px;
    height: 20px;
    vertical-align: top;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .outdated {
    stroke-dasharray: 1 2.6;
  }
  .outdated,
  .info,
  .open {
    color: var(--muted);
  }
</style>
