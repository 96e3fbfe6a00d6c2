<!-- Where a text stands. -->
<script lang="ts">
  import More from "../components/More.svelte";
  import type { ErasurePlace } from "../lib/bindings";
  import { keyText } from "../lib/format";
  import { t } from "../lib/i18n.svelte";
  import { fieldName } from "../lib/values";

  const { places, withRecords = false }: { places: ErasurePlace[]; withRecords?: boolean } = $props();

  function where({ record, area, field }: ErasurePlace): string {
    const parts = [t(`erasure-area-${area}`)];
    if (withRecords && record.kind !== "district") parts.unshift(`${t(`kind-${record.kind}`)} ${keyText(record)}`);
    if (field && area !== "journal") parts.push(fieldName(record.kind, field));
    return parts.join(", ");
  }
</script>

<More items={places} step={20}>
  {#snippet children(shown)}
    <ul class="plain">
      {#each shown as place, index (index)}<li><span class="muted">{where(place)}:</span> {place.excerpt}</li>{/each}
    </ul>
  {/snippet}
</More>
