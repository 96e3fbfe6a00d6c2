<script lang="ts">
  import type { FieldChange, RecordKind } from "../lib/bindings";
  import { differences, fieldName, valueText } from "../lib/values";

  const { kind, fields }: { kind: RecordKind; fields: FieldChange[] } = $props();
</script>

{#each fields.flatMap(differences) as { field, before, after } (field)}
  <p>
    <span class="muted">{fieldName(kind, field)}:</span>
    {valueText(kind, field, before)} → {valueText(kind, field, after)}
  </p>
{/each}
