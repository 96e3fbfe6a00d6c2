<script lang="ts">
  import { call } from "../lib/api";
  import type { SirenResult } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { navigation } from "../lib/navigation.svelte";
  import { outcomes } from "./outcomes";

  const { sirens }: { sirens: SirenResult[] } = $props();
  // Leaflet is loaded on first use, so that it does not slow the start.
  const fetched = live(() => Promise.all([import("../review/overview/map"), call("boundaries", {})]));
  const marks = $derived(
    sirens.flatMap(({ id, name, position, outcome, cause }) => {
      if (!position) return [];
      const { sign, colour } = outcomes[outcome];
      const words = `${id} ${name ?? ""}: ${t(`alarm-outcome-${outcome}`)}. ${say(cause)}`;
      return [{ id, position, sign, tone: colour, words, selected: false }];
    }),
  );

  function draw(element: HTMLElement): (() => void) | undefined {
    if (!fetched.value) return;
    const [{ showMap }, boundaries] = fetched.value;
    const map = showMap(element, boundaries, marks, {
      view: undefined,
      onpick: (key) => navigation.reveal({ kind: "siren", key }),
      onframe: undefined,
    });
    return () => map.remove();
  }
</script>

{#if marks.length}
  <div class="row">
    {#each Object.entries(outcomes) as [outcome, { sign, colour }] (outcome)}
      <span><span class={colour} aria-hidden="true">{sign}</span> {t(`alarm-outcome-${outcome}`)}</span>
    {/each}
    {#if marks.length < sirens.length}
      <span class="muted">{t("map-unplaced", { count: sirens.length - marks.length })}</span>
    {/if}
  </div>
  <div class="map" role="application" aria-label={t("tab-map")} {@attach draw}></div>
{:else}
  <p class="empty">{t("map-empty")}</p>
{/if}

<style>
  .map {
    flex: 1;
    z-index: 0;
    min-height: 300px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--paper);
    font: inherit;
  }
  .map :global(:is(.leaflet-tooltip, .leaflet-bar a, .leaflet-control-scale-line)) {
    border-color: var(--edge);
    text-shadow: none;
    background: var(--shade);
    color: var(--ink);
  }
</style>
