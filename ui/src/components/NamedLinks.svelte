<!-- Links to records, by the names that people know them by. -->
<script lang="ts">
  import { call } from "../lib/api";
  import type { RecordKey } from "../lib/bindings";
  import { live } from "../lib/live.svelte";
  import KeyLink from "./KeyLink.svelte";

  const { keys, withKind = false }: { keys: RecordKey[]; withKind?: boolean } = $props();
  const named = live(() => call("chosen", { keys }));
</script>

{#each named.value ?? [] as { key, label }, index (index)}<KeyLink {key} {label} {withKind} />{/each}
