<script lang="ts">
  import type { JsonValue } from "../lib/bindings";
  import { fieldName, valueText } from "../lib/values";

  const { fields }: { fields: { field: string; before: JsonValue; after: JsonValue }[] } = $props();
</script>

{#each fields as { field, before, after } (field)}
  <p><span class="muted">{fieldName(field)}:</span> {valueText(field, before)} → {valueText(field, after)}</p>
{/each}

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
