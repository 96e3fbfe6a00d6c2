<!-- Draws the start of a long list, and more of it on request. -->
<script lang="ts" generics="T">
  import type { Snippet } from "svelte";
  import { t } from "../lib/i18n.svelte";

  const { items, step = 100, children }: { items: readonly T[]; step?: number; children: Snippet<[T[]]> } = $props();
  let steps = $state(1);
</script>

{@render children(items.slice(0, steps * step))}
{#if items.length > steps * step}
  <button class="link" onclick={() => steps++}>{t("ui-more", { count: items.length - steps * step })}</button>
{/if}
