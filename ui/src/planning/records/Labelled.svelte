<script lang="ts">
  import type { Snippet } from "svelte";
  import Terms from "../../help/Terms.svelte";
  import { session } from "../../lib/session.svelte";

  const { id, label, children }: { id: string; label: string; children: Snippet } = $props();
</script>

<div class="field">
  <label class="muted" for={id}><Terms text={label} /></label>
  <fieldset class="stack tight" disabled={session.readOnly}>{@render children()}</fieldset>
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: min(166px, 36%) minmax(0, 1fr);
    gap: 10px;
    max-width: 820px;
  }
  label {
    padding-top: 5px;
    overflow-wrap: anywhere;
  }
  fieldset > :global(.check) {
    min-height: 30px;
  }
</style>
