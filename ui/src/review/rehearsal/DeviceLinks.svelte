<!-- Links to devices, of which there may be thousands. -->
<script lang="ts">
  import More from "../../components/More.svelte";
  import NamedLinks from "../../components/NamedLinks.svelte";

  const { kind, ids }: { kind: "siren" | "pager"; ids: string[] } = $props();
</script>

<div class="row">
  <More items={ids}>
    {#snippet children(shown)}
      <NamedLinks keys={shown.map((key) => ({ kind, key }))} />
    {/snippet}
  </More>
</div>
