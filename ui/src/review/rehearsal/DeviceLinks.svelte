<!-- Links to devices, of which there may be thousands. -->
<script lang="ts">
  import KeyLink from "../../components/KeyLink.svelte";
  import More from "../../components/More.svelte";

  const { kind, ids }: { kind: "siren" | "pager"; ids: string[] } = $props();
</script>

<div class="row">
  <More items={ids}>
    {#snippet children(shown)}
      {#each shown as key (key)}
        <KeyLink key={{ kind, key }} />
      {/each}
    {/snippet}
  </More>
</div>
