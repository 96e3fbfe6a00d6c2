<!-- Offers the stored forms that can be filled for these records. -->
<script lang="ts">
  import { call } from "../../lib/api";
  import type { RecordKind } from "../../lib/bindings";
  import { live } from "../../lib/live.svelte";
  import FillButton from "./FillButton.svelte";

  const { kind, ids }: { kind: RecordKind; ids: string[] } = $props();
  /** The kinds of export whose rows start with the key of such a record. */
  const EXPORTS: Partial<Record<RecordKind, string[]>> = {
    siren: ["sirens"],
    pager: ["pagers", "pager-loops", "work-list"],
    area: ["areas"],
    sender: ["senders"],
  };
  const exports = $derived(EXPORTS[kind]);
  const stored = live(() => exports && call("forms", {}));
  const forms = $derived(stored.value?.filter(({ mapping }) => exports?.includes(mapping.kind)) ?? []);
</script>

{#if forms.length}
  <div class="row">
    {#each forms as form (form.name)}<FillButton {form} {ids} />{/each}
  </div>
{/if}
