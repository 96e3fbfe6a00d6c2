<!-- Free text that names a record. The names that the district has are suggested, so that spellings do not multiply. -->
<script lang="ts">
  import { call } from "../../lib/api";
  import type { RecordKind } from "../../lib/bindings";
  import { live } from "../../lib/live.svelte";

  interface Props {
    id: string;
    kind: RecordKind;
    value: string;
    onchange: (name: string | null) => unknown;
  }
  const { id, kind, value, onchange }: Props = $props();
  /** Undefined while the field is not in use, so that merely showing a record asks for nothing. */
  let typed = $state<string>();
  const found = live(() => (typed === undefined ? undefined : call("choices", { kind, typed, without: [] })));
</script>

<input
  {id}
  {value}
  list="{id}-names"
  oninput={(event) => (typed = event.currentTarget.value)}
  onblur={() => (typed = undefined)}
  onchange={(event) => onchange(event.currentTarget.value.trim() || null)}
/>
<datalist id="{id}-names">
  {#each found.value?.items ?? [] as { label } (label)}<option value={label}></option>{/each}
</datalist>
