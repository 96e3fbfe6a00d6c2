<!-- The siren's site form and photos, as on its record. -->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import { call } from "../../lib/api";
  import { live } from "../../lib/live.svelte";
  import Commissioning from "../site/Commissioning.svelte";

  const { siren }: { siren: string } = $props();
  const view = live(() => call("record", { key: { kind: "siren", key: siren } }));
  const aboutSite = $derived(view.value?.findings.filter(({ field }) => /^(site|radio)/.test(field ?? "")) ?? []);
</script>

<Failure error={view.error} />
{#if view.value?.record.kind === "siren"}
  <Commissioning siren={view.value.record.value} findings={aboutSite} isOnPath />
{/if}
