<!-- Picks one of the district's records of a kind: from a menu, or by searching where there are many. -->
<script lang="ts">
  import { call } from "../lib/api";
  import type { JsonValue, RecordKind } from "../lib/bindings";
  import { bareKey, keyOf, same } from "../lib/format";
  import { t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { live } from "../lib/live.svelte";
  import Chooser from "./Chooser.svelte";
  import Menu from "./Menu.svelte";

  interface Props {
    kind: RecordKind;
    value?: JsonValue;
    id?: string;
    label?: string;
    placeholder?: string;
    without?: readonly JsonValue[];
    onchange: (key: JsonValue) => unknown;
  }
  const { kind, value = null, id, label, placeholder, without = [], onchange }: Props = $props();
  const menu = live(() => call("menu", { kind }));
  const isLong = $derived(menu.value === null);
  const options = $derived(
    (menu.value ?? [])
      .filter(({ key }) => !without.some((other) => same(other, bareKey(key))))
      .map(({ key, label }) => [JSON.stringify(bareKey(key)), label] as const),
  );
  let searching = $state(false);
  let typed = $state("");
  const chosen = live(() => (isLong && value !== null ? call("chosen", { keys: [keyOf(kind, value)] }) : undefined));
  const found = live(() =>
    searching ? call("choices", { kind, typed, without: without.map((key) => keyOf(kind, key)) }) : undefined,
  );

  function search(): void {
    typed = "";
    searching = true;
  }
</script>

{#if isLong}
  {@const name = chosen.value?.[0]?.label}
  <span class="row">
    <button {id} type="button" aria-label={label} aria-haspopup="dialog" onclick={search}>
      {name ?? placeholder ?? t("ui-choose")}
    </button>
    {#if name}
      <button type="button" class="icon" aria-label={t("ui-remove", { name })} onclick={() => onchange(null)}>
        <Icon.Close />
      </button>
    {/if}
  </span>
{:else}
  <Menu
    {id}
    {label}
    value={JSON.stringify(value)}
    options={[["null", placeholder ?? "–"], ...options]}
    onpick={(json) => onchange(JSON.parse(json))}
  />
{/if}
{#if searching}
  <Chooser
    title={t(`tab-${kind}`)}
    hint={t("ui-filter")}
    bind:typed
    found={found.value?.items}
    isSearching={found.isAsking}
    total={found.value?.total}
    onpick={({ key }) => onchange(bareKey(key))}
    onclose={() => (searching = false)}
  >
    {#snippet row(choice)}{choice.label}{/snippet}
  </Chooser>
{/if}
