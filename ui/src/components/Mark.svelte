<!-- A tone as a shape, so that it never rests on colour alone. -->
<script lang="ts" module>
  export type Tone = "error" | "warning" | "good" | "info" | "open";
</script>

<script lang="ts">
  import { t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";

  /** `isOutdated` says that the mark is from before the last change, and is being checked again. */
  const { tone, isOutdated = false }: { tone: Tone; isOutdated?: boolean } = $props();
  const label = $derived(isOutdated ? t("ui-outdated", { words: t(`tone-${tone}`) }) : t(`tone-${tone}`));
  const shapes = { error: Icon.Error, warning: Icon.Warning, good: Icon.Good, info: Icon.Info, open: Icon.Pending };
  const Shape = $derived(shapes[tone]);
</script>

<span class={tone} role="img" class:outdated={isOutdated} aria-label={label}><Shape /></span>

<style>
  span {
    flex: none;
  }
  .outdated {
    stroke-dasharray: 1.5 4;
  }
  .outdated,
  .info,
  .open {
    color: var(--muted);
  }
</style>
