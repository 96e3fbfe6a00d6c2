<!-- Where a text stands. -->
<script lang="ts">
  import More from "../components/More.svelte";
  import type { DescribedErasurePlace } from "../lib/bindings";
  import { say } from "../lib/i18n.svelte";

  const { places, withRecords = false }: { places: DescribedErasurePlace[]; withRecords?: boolean } = $props();
</script>

<More items={places} step={20}>
  {#snippet children(shown)}
    <ul class="plain">
      {#each shown as { whose, label, excerpt }, index (index)}
        <li><span class="muted">{say(withRecords ? [whose, label] : label)}:</span> {excerpt}</li>
      {/each}
    </ul>
  {/snippet}
</More>
