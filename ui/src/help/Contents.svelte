<!-- The headings of all pages. Single terms and rules are too many for it. -->
<script lang="ts">
  import { help } from "./help.svelte";
  import type { Page } from "./pages";

  const { pages }: { pages: Page[] } = $props();
</script>

<ul class="plain">
  {#each pages as { name, language, sections } (name)}
    {#each sections.filter(({ depth }) => name === "guide" || depth <= 2) as { anchor, title, depth }, index (index)}
      <li lang={language} class="depth-{depth}" style:padding-left="{(depth - 1) * 14}px">
        <button class="link" onclick={() => help.go({ page: name, anchor })}>{title}</button>
      </li>
    {/each}
  {/each}
</ul>

<style>
  .depth-1 {
    margin-top: 12px;
    font-size: 1.12rem;
    font-weight: 600;
  }
  .depth-2:has(+ .depth-3) {
    margin-top: 6px;
    font-weight: 600;
  }
</style>
