<!-- Draws the start of a long list, and more of it on request. -->
<script lang="ts" generics="T">
  import type { Snippet } from "svelte";
  import ShowMore from "./ShowMore.svelte";

  const { items, step = 100, children }: { items: readonly T[]; step?: number; children: Snippet<[T[]]> } = $props();
  let limit = $derived(step);
</script>

{@render children(items.slice(0, limit))}
<ShowMore total={items.length} {step} bind:limit />
