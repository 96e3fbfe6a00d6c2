<!-- A pager's loops in its form. Its profiles follow them. -->
<script lang="ts">
  import Chip from "../components/Chip.svelte";
  import RecordSelect from "../components/RecordSelect.svelte";
  import { call } from "../lib/api";
  import type { Address } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import Labelled from "../planning/records/Labelled.svelte";
  import { setLoop } from "./loops";

  const { pager }: { pager: string } = $props();
  const id = $props.id();
  const fetched = live(() => call("pager_loops", { id: pager }));
  const loops = $derived(fetched.value ?? []);
</script>

<Labelled {id} label={t("field-loops")}>
  <div class="row">
    {#each loops as { address, label, profile } (JSON.stringify(address))}
      <Chip
        name={profile > 1 ? `${label} (${t("units-profile", { place: profile })})` : label}
        onremove={() => setLoop(pager, address, false)}
      />
    {/each}
    <RecordSelect
      {id}
      kind="loop"
      placeholder={t("ui-add")}
      without={loops.filter(({ profile }) => profile === 1).map(({ address }) => address)}
      onchange={(address) => address && setLoop(pager, address as Address, true)}
    />
  </div>
</Labelled>

<style>
  div :global(select) {
    width: 10em;
  }
</style>
