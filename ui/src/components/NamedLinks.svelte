<!-- Links to records, by the names that people know them by. -->
<script lang="ts">
  import { call } from "../lib/api";
  import type { RecordKey } from "../lib/bindings";
  import { live } from "../lib/live.svelte";
  import KeyLink from "./KeyLink.svelte";

  interface Props {
    keys: RecordKey[];
    field?: string | null;
    withKind?: boolean;
  }
  const { keys, field, withKind = false }: Props = $props();
  const named = live(() => call("chosen", { keys }));
  const labels = $derived(new Map(named.value?.map(({ key, label }) => [JSON.stringify(key), label])));
</script>

{#each keys as key, index (index)}
  <KeyLink {key} label={labels.get(JSON.stringify(key))} {field} {withKind} />
{/each}
