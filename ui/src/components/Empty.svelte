<!-- A screen with nothing to show yet. It says what belongs there, and its children are the buttons that fill it. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import Terms from "../help/Terms.svelte";
  import { navigation } from "../lib/navigation.svelte";
  import { screenIcons } from "../lib/screen-icons";

  const { title, about, children }: { title: string; about: string; children?: Snippet } = $props();
  const ScreenIcon = $derived(screenIcons[navigation.screen]);
</script>

<div class="empty stack">
  <span class="badge"><ScreenIcon /></span>
  <h2>{title}</h2>
  <p><Terms text={about} /></p>
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    align-items: center;
    max-width: 38em;
  }
  h2,
  .row {
    color: var(--ink);
  }
  .row {
    justify-content: center;
    margin-top: 4px;
    text-align: left;
  }
</style>
