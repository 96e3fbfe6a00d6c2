<!-- One unit: who is on which loop, and the ways to add a member or a loop. -->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import KeyLink from "../../components/KeyLink.svelte";
  import Notice from "../../components/Notice.svelte";
  import RecordSelect from "../../components/RecordSelect.svelte";
  import { call } from "../../lib/api";
  import type { Address } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import Crosses from "./Crosses.svelte";
  import NewLoop from "./NewLoop.svelte";
  import NewMember from "./NewMember.svelte";
  import { writeWorkbooks } from "./workbooks";

  /** `found` are the pagers that the search has led here for. */
  const { unit, found }: { unit: string; found: string[] } = $props();
  /** A column stays for as long as the page is open, even when its last cross goes. */
  let kept = $state.raw<Address[]>([]);
  let newest = $state<string>();
  let isAddingLoop = $state(false);
  const fetched = live(() => call("unit_page", { unit, further_loops: kept }));
  const page = $derived(fetched.value);
  const addresses = $derived(page?.loops.map(({ address }) => address) ?? []);
  const unreached = $derived(page?.loops.filter((loop) => loop.reaches_nobody).map(({ label }) => label) ?? []);

  function keepColumns(...added: Address[]): void {
    if (added.length || kept.length < addresses.length) kept = [...addresses, ...added];
  }
</script>

<section class="unit stack">
  <div class="row">
    <h2 class="grow"><KeyLink key={{ kind: "unit", key: unit }} /></h2>
    {#if !session.readOnly}
      <RecordSelect
        kind="loop"
        label={t("units-add-loop")}
        placeholder="{t('units-add-loop')} …"
        without={addresses}
        onchange={(address) => address && keepColumns(address as Address)}
      />
      <button onclick={() => (isAddingLoop = true)}><Icon.Add />{t("units-new-loop")} …</button>
    {/if}
    <button onclick={() => writeWorkbooks(unit)}><Icon.Write />{t("workbooks-write-one")} …</button>
  </div>
  <Failure error={fetched.error} />
  {#if page}
    <Crosses {page} marked={newest ? [newest, ...found] : found} onedit={() => keepColumns()} />
    {#if unreached.length}
      <Notice tone="warning">{t("units-unreached", { loops: unreached, count: unreached.length })}</Notice>
    {/if}
    {#if !session.readOnly}<NewMember {unit} spares={page.spares} onadded={(id) => (newest = id)} />{/if}
    {#if isAddingLoop}
      <NewLoop {unit} group={page.group} onadded={keepColumns} onclose={() => (isAddingLoop = false)} />
    {/if}
  {/if}
</section>

<style>
  .unit {
    min-height: 0;
    padding: 10px 20px 12px;
  }
  .row > :global(select) {
    width: 14em;
  }
</style>
