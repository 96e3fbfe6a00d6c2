<script lang="ts">
  import { t } from "../lib/i18n.svelte";
  import type { Term } from "./terms";

  const { terms }: { terms: Term[] } = $props();
</script>

{#each terms as term (term)}
  <p><strong>{t(`term-${term}`)}:</strong> {t(`term-${term}-about`)}</p>
{/each}
