<!-- Picks one of the district's records of a kind: from a menu, or by searching where there are many. -->
<script lang="ts">
  import { call } from "../lib/api";
  import type { JsonValue, RecordKind } from "../lib/bindings";
  import { bareKey, keyOf, same } from "../lib/format";
  import { t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import Chooser from "./Chooser.svelte";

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
      .map(({ key, label }) => ({ json: JSON.stringify(bareKey(key)), label })),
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

  /** In a closed menu each letter or arrow changes the option, on the way to the one that is meant. */
  let isBrowsing = false;

  function press(event: KeyboardEvent & { currentTarget: HTMLSelectElement }): void {
    if (event.key === "Enter" && isBrowsing) {
      event.preventDefault();
      pick(event.currentTarget);
    } else if (event.key !== "Tab" && event.key !== "Shift") {
      const opensMenu = event.key === " " || event.key === "Enter" || event.key === "F4" || event.altKey;
      isBrowsing = !opensMenu;
    }
  }

  /** The menu goes back to `value` at once, and shows the pick only when that is accepted. */
  function pick(select: HTMLSelectElement): void {
    const picked: JsonValue = JSON.parse(select.value);
    isBrowsing = false;
    select.value = JSON.stringify(value);
    if (!same(picked, value)) onchange(picked);
  }
</script>

{#if isLong}
  {@const name = chosen.value?.[0]?.label}
  <span class="row">
    <button {id} type="button" aria-label={label} aria-haspopup="dialog" onclick={search}>
      {name ?? placeholder ?? t("ui-choose")}
    </button>
    {#if name}
      <button type="button" class="icon" aria-label={t("ui-remove", { name })} onclick={() => onchange(null)}>×</button>
    {/if}
  </span>
{:else}
  <select
    {id}
    aria-label={label}
    value={JSON.stringify(value)}
    onkeydown={press}
    onpointerdown={() => (isBrowsing = false)}
    onchange={(event) => isBrowsing || pick(event.currentTarget)}
    onblur={(event) => isBrowsing && pick(event.currentTarget)}
  >
    <option value="null">{placeholder ?? "–"}</option>
    {#each options as option (option.json)}<option value={option.json}>{option.label}</option>{/each}
  </select>
{/if}
{#if searching}
  <Chooser
    title={t(`tab-${kind}`)}
    hint={t("ui-filter")}
    bind:typed
    found={found.value?.items}
    total={found.value?.total}
    onpick={({ key }) => onchange(bareKey(key))}
    onclose={() => (searching = false)}
  >
    {#snippet row(choice)}{choice.label}{/snippet}
  </Chooser>
{/if}
