<!-- The district's map, on which sirens are found, placed and selected for the list. -->
<script lang="ts">
  import Chooser from "../../components/Chooser.svelte";
  import RecordSelect from "../../components/RecordSelect.svelte";
  import { call, save } from "../../lib/api";
  import type { CoverageBasis, Position } from "../../lib/bindings";
  import { saveAs } from "../../lib/files";
  import { keyText } from "../../lib/format";
  import { locale, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import { listSirens, sirenKeys } from "../overview/states";
  import MapView from "./MapView.svelte";
  import { readinessScene } from "./scenes";

  let view = $state<ReturnType<typeof MapView>>();
  let basis = $state<CoverageBasis>("ready");
  const scene = $derived(readinessScene(basis));
  /** What a click on a siren does. */
  let mode = $state<"open" | "select" | "move">("open");
  let area = $state<string | null>(null);
  const inArea = live(() => (area === null ? undefined : call("sirens_in_area", { area })));
  /** It starts anew from the area's sirens whenever another area is chosen. */
  let selected = $derived(new Set(inArea.value));
  /** The siren that was searched for, or picked to be moved. */
  let found = $state<string>();
  const moving = $derived(mode === "move" ? found : undefined);
  let isSearching = $state(false);
  let typed = $state("");
  const hits = live(() => (isSearching ? call("choices", { kind: "siren", typed, without: [] }) : undefined));

  function find(id: string): void {
    found = id;
    // One that is not on the map yet is what the user wants to place.
    if (!view?.goTo(id) && !session.readOnly) mode = "move";
  }

  function click(position: Position, id: string | undefined): void {
    if (moving !== undefined) void place(moving, position);
    else if (id === undefined) return;
    else if (mode === "move") found = id;
    else if (mode === "select") toggle(id);
    else navigation.reveal({ kind: "siren", key: id });
  }

  /** Each move ends the mode, so that a stray click moves nothing. */
  function place(id: string, position: Position): Promise<unknown> {
    mode = "open";
    const edit = save("edit", () => ({ keys: sirenKeys([id]), patch: { position } }));
    return session.act(edit, () => t("map-moved", { id }));
  }

  function toggle(id: string): void {
    const others = [...selected].filter((other) => other !== id);
    selected = new Set(selected.has(id) ? others : [...others, id]);
  }

  function clear(): void {
    area = null;
    found = undefined;
    selected = new Set();
  }

  function openInList(): void {
    navigation.select("siren", sirenKeys(selected));
    listSirens(t("map-selection"), [...selected]);
  }

  function print(): Promise<unknown> {
    return saveAs(`${t("council-title-short")}.pdf`, (path) =>
      call("report", { subject: "council", language: locale.language, path }),
    );
  }
</script>

<svelte:window onkeydown={({ key }) => key === "Escape" && mode === "move" && (mode = "open")} />

{#snippet modeBox(own: typeof mode, label: string, disabled: boolean)}
  <label class="check">
    <input type="checkbox" {disabled} bind:checked={() => mode === own, (on) => (mode = on ? own : "open")} />{label}
  </label>
{/snippet}

<section class="page stack">
  <div class="row tools">
    <select aria-label={t("map-basis")} bind:value={basis}>
      <option value="ready">{t("coverage-basis-ready")}</option>
      <option value="all">{t("coverage-basis-all")}</option>
    </select>
    <button aria-haspopup="dialog" onclick={() => ((typed = ""), (isSearching = true))}>
      <Icon.Search />{t("map-find")} …
    </button>
    <RecordSelect
      kind="area"
      label={t("map-highlight")}
      placeholder={t("map-highlight")}
      value={area}
      onchange={(name) => (area = typeof name === "string" ? name : null)}
    />
    {@render modeBox("select", t("map-select"), false)}
    {@render modeBox("move", t("map-move"), session.readOnly)}
  </div>
  <div class="row state">
    <span class="grow" class:muted={found === undefined} role="status">
      {#if moving !== undefined}
        <strong>{t("map-move-where", { id: moving })}</strong>
      {:else if mode === "open" && found !== undefined}
        {view?.describe(found)}
      {:else}
        {t(`map-${mode}-hint`)}
      {/if}
    </span>
    {#if selected.size || found !== undefined}<button class="link" onclick={clear}>{t("map-clear")}</button>{/if}
    {#if selected.size}
      <button class="primary" onclick={openInList}>{t("map-open-list", { count: selected.size })}</button>
    {/if}
  </div>
  <MapView
    bind:this={view}
    {scene}
    selected={found === undefined ? selected : new Set([...selected, found])}
    isAiming={moving !== undefined}
    onclick={click}
    onframe={(ids) => (selected = new Set([...selected, ...ids]))}
  >
    {#snippet actions()}
      <button onclick={print}><Icon.Pdf />{t("ui-pdf", { name: t("council-title-short") })}</button>
    {/snippet}
  </MapView>
</section>
{#if isSearching}
  <Chooser
    title={t("map-find")}
    hint={t("ui-filter")}
    bind:typed
    found={hits.value?.items}
    isSearching={hits.isAsking}
    total={hits.value?.total}
    onpick={({ key }) => find(keyText(key))}
    onclose={() => (isSearching = false)}
  >
    {#snippet row(choice)}{choice.label}{/snippet}
  </Chooser>
{/if}

<style>
  .page {
    gap: 4px;
    padding-block: 10px 8px;
  }
  .tools {
    column-gap: 12px;
  }
  /* The map must not move when a button appears here. */
  .state {
    min-height: 30px;
  }
</style>
