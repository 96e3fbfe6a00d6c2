<!-- The district's map, on which an area's sirens can be highlighted and sirens selected for the list. -->
<script lang="ts">
  import RecordSelect from "../../components/RecordSelect.svelte";
  import { call } from "../../lib/api";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import MapView from "./MapView.svelte";
  import { listSirens, sirenKeys } from "./states";

  let area = $state<string | null>(null);
  let selecting = $state(false);
  const inArea = live(() => (area === null ? undefined : call("sirens_in_area", { area })));
  /** It starts anew from the area's sirens whenever another area is chosen. */
  let selected = $derived(new Set(inArea.value));

  function toggle(id: string): void {
    const others = [...selected].filter((other) => other !== id);
    selected = new Set(selected.has(id) ? others : [...others, id]);
  }

  function add(ids: string[]): void {
    selected = new Set([...selected, ...ids]);
  }

  function clear(): void {
    area = null;
    selected = new Set();
  }

  function openInList(): void {
    navigation.select("siren", sirenKeys(selected));
    listSirens(t("map-selection"), [...selected]);
  }
</script>

<section class="page stack">
  <div class="row">
    <RecordSelect
      kind="area"
      label={t("map-highlight")}
      placeholder={t("map-highlight")}
      value={area}
      onchange={(name) => (area = typeof name === "string" ? name : null)}
    />
    <label class="check grow" title={t("map-select-hint")}>
      <input type="checkbox" bind:checked={selecting} />{t("map-select")}
    </label>
    {#if selected.size}
      <button class="link" onclick={clear}>{t("map-clear")}</button>
      <button class="primary" onclick={openInList}>{t("map-open-list", { count: selected.size })}</button>
    {:else if selecting}
      <span class="muted">{t("map-select-hint")}</span>
    {/if}
  </div>
  <MapView {selected} onpick={selecting ? toggle : undefined} onframe={add} />
</section>
