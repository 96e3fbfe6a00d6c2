<script lang="ts">
  import { t } from "../lib/i18n.svelte";
  import Marked from "./Marked.svelte";
  import type { Hit } from "./search";

  const { hits, query, onpick }: { hits: Hit[]; query: string; onpick: (hit: Hit) => void } = $props();
</script>

<p class="muted" role="status">{t("help-hits", { count: hits.length })}</p>
<ul class="plain">
  {#each hits as hit (hit.section)}
    <li lang={hit.page.language}>
      <button class="link" onclick={() => onpick(hit)}><Marked text={hit.section.title} {query} /></button>
      <small class="muted">· {hit.page.sections[0]?.title}</small>
      <p><Marked text={hit.excerpt} {query} /></p>
    </li>
  {/each}
</ul>

<style>
  [role="status"] {
    padding: 10px 0 4px;
  }
  li {
    padding: 6px 0 8px;
    border-top: 1px solid var(--line);
  }
  button {
    font-weight: 600;
  }
</style>
