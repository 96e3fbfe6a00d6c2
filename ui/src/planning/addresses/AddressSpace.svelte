<!-- Each group's addresses, used and free. -->
<script lang="ts">
  import Chooser from "../../components/Chooser.svelte";
  import NamedLinks from "../../components/NamedLinks.svelte";
  import Select from "../../components/Select.svelte";
  import { call } from "../../lib/api";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";
  import NoneYet from "../records/NoneYet.svelte";
  import AddressGrid from "./AddressGrid.svelte";

  const fetched = live(() => call("address_spaces", {}));
  const signs = { sirens: "●", pagers: "■", both: "◆", reserved: "×" };
  const MOST_SHOWN = 40;
  let index = $state(0);
  let picked = $state<number>();
  let searching = $state(false);
  let typed = $state("");
  const space = $derived(fetched.value?.[index]);
  const chosen = $derived(space?.used.find(({ address }) => address === picked));
  const found = $derived(
    space?.used.filter(({ written }) => written.toLowerCase().includes(typed.trim().toLowerCase())) ?? [],
  );

  function search(): void {
    typed = "";
    searching = true;
  }
</script>

<section class="page stack">
  {#if space && fetched.value}
    <div class="row bottom">
      <Select
        label={t("field-group")}
        bind:value={index}
        options={fetched.value.map(({ name, gssi, used, free_count }, at) => [
          at,
          t("space-summary", { name, gssi, used: used.length, free: free_count }),
        ])}
      />
      <button aria-haspopup="dialog" onclick={search}><Icon.Search />{t("space-address")} …</button>
      {#each Object.entries(signs) as [use, sign] (use)}
        <span>
          <span class="use-{use}" aria-hidden="true">{sign}</span>
          {t(`address-use-${use}`)}
        </span>
      {/each}
    </div>
    <div class="row chosen" role="status">
      {#if chosen}
        <strong>{chosen.written}:</strong>
        {t(`address-use-${chosen.use}`)}
        <NamedLinks keys={chosen.users.slice(0, MOST_SHOWN)} withKind />
      {:else}
        <span class="muted">{t("space-hint")}</span>
      {/if}
    </div>
    <AddressGrid {space} onpick={(address) => (picked = address)} />
    <p>
      <strong>{t("review-free")}:</strong>
      {space.free
        .slice(0, MOST_SHOWN)
        .map(({ written }) => written)
        .join(", ")}{space.free.length > MOST_SHOWN ? " …" : ""}
    </p>
  {:else if fetched.value}
    <NoneYet kind="group" about={t("space-empty")} />
  {/if}
</section>

{#if searching}
  <Chooser
    title={t("space-address")}
    hint={t("ui-filter")}
    bind:typed
    found={found.slice(0, MOST_SHOWN)}
    total={found.length}
    onpick={({ address }) => (picked = address)}
    onclose={() => (searching = false)}
  >
    {#snippet row({ written, use })}{written} · {t(`address-use-${use}`)}{/snippet}
  </Chooser>
{/if}

<style>
  /* It stays in view above a long grid. */
  .chosen {
    position: sticky;
    top: -14px;
    padding: 6px 0;
    background: var(--paper);
  }
  section :global(.use-sirens) {
    color: var(--accent);
  }
  section :global(.use-pagers) {
    color: var(--good);
  }
  section :global(.use-both) {
    color: var(--warning);
  }
  section :global(.use-reserved) {
    color: var(--error);
  }
</style>
