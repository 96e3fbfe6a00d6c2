<!-- Sirens over the imported boundaries, marked by their stage or by what a rehearsal makes them play. No tiles. -->
<script lang="ts">
  import type { LatLngBounds } from "leaflet";
  import "leaflet/dist/leaflet.css";
  import { call } from "../lib/api";
  import { choices, type SirenProgress, type SirenVerdict } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { navigation } from "../lib/navigation.svelte";
  import { stages } from "./stages";

  const { reached }: { reached?: SirenVerdict[] } = $props();
  // Leaflet is loaded on first use, so that it does not slow the start.
  const fetched = live(() => Promise.all([import("leaflet"), call("progress", {}), call("boundaries", {})]));
  const placed = $derived(fetched.value?.[1].sirens.filter(({ position }) => position) ?? []);
  const unplaced = $derived((fetched.value?.[1].sirens.length ?? 0) - placed.length);
  const plays = $derived(new Map(reached?.map(({ id, programme }) => [id, `programme-${programme}`])));
  /** Each mark has a sign of its own as well as a colour. */
  const looks: Record<string, [sign: string, tone: string]> = {
    "stage-planned": ["○", "muted"],
    "stage-programmed": ["◐", "accent"],
    "stage-verified": ["●", "accent"],
    "stage-tested": ["◆", "good"],
    "stage-approved": ["★", "good"],
    "stage-out-of-date": ["▲", "error"],
    "map-silent": ["○", "muted"],
    "programme-test": ["◐", "accent"],
    "programme-fire": ["■", "error"],
    "programme-warning": ["▲", "warning"],
    "programme-all-clear": ["●", "good"],
    "programme-special": ["◆", "accent"],
  };
  const legend = $derived(
    reached ? ["map-silent", ...choices.Programme.map(([, label]) => label)] : stages.map((stage) => `stage-${stage}`),
  );
  const markOf = (siren: SirenProgress): string =>
    reached ? (plays.get(siren.id) ?? "map-silent") : `stage-${siren.stage}`;
  const MOST_LABELS = 40;
  /** Kept while the marks are redrawn. */
  let view: LatLngBounds | undefined;

  /** Leaflet takes a string for HTML, and an element as it is. */
  function span(words: string, tone = "ink"): HTMLElement {
    const element = document.createElement("span");
    element.textContent = words;
    element.style.color = `var(--${tone})`;
    return element;
  }

  function draw(element: HTMLElement): (() => void) | undefined {
    if (!fetched.value) return;
    const [L, , boundaries] = fetched.value;
    const map = L.map(element, {
      preferCanvas: true,
      attributionControl: false,
      zoomControl: false,
      zoomSnap: 0.25,
      maxZoom: 17,
      zoomAnimation: false,
    });
    const all = L.featureGroup();
    const color = getComputedStyle(element).getPropertyValue("--edge");
    for (const { name, polygons } of boundaries) {
      const rings = polygons.map((polygon) => polygon.map((ring) => ring.map(([lon, lat]) => L.latLng(lat, lon))));
      L.polygon(rings, { color, weight: 1, fillOpacity: 0.08 })
        .bindTooltip(
          span(name, "muted"),
          boundaries.length > MOST_LABELS
            ? { sticky: true }
            : { permanent: true, direction: "center", className: "place", pane: "overlayPane" },
        )
        .addTo(all);
    }
    for (const siren of placed) {
      const [sign, tone] = looks[markOf(siren)] ?? ["?", "ink"];
      const icon = L.divIcon({ html: span(sign, tone), className: "siren-mark", iconSize: [24, 24] });
      L.marker([siren.position?.lat ?? 0, siren.position?.lon ?? 0], { icon, keyboard: false })
        .bindTooltip(span(`${siren.id} ${siren.name ?? ""}: ${t(markOf(siren))}`))
        .on("click", () => navigation.reveal({ kind: "siren", key: siren.id }))
        .addTo(all);
    }
    map.fitBounds(view ?? all.getBounds().pad(0.05));
    all.addTo(map);
    L.control.zoom({ zoomInTitle: t("map-zoom-in"), zoomOutTitle: t("map-zoom-out") }).addTo(map);
    L.control.scale({ imperial: false }).addTo(map);
    map.on("moveend", () => (view = map.getBounds()));
    return () => map.remove();
  }
</script>

{#if placed.length || fetched.value?.[2].length}
  <div class="row legend">
    {#each legend as mark (mark)}<span>
        <span style:color="var(--{looks[mark]?.[1]})" aria-hidden="true">{looks[mark]?.[0]}</span>
        {t(mark)}
      </span>{/each}
    {#if unplaced}<span class="muted">{t("map-unplaced", { count: unplaced })}</span>{/if}
  </div>
  <div class="map" role="application" aria-label={t("tab-map")} {@attach draw}></div>
{:else if fetched.value}
  <p class="empty">{t("map-empty")}</p>
{/if}

<style>
  .legend {
    gap: 4px 16px;
  }
  .map {
    flex: 1;
    z-index: 0;
    min-height: 300px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--paper);
    font: inherit;
  }
  .map :global(.siren-mark) {
    font-size: 20px;
    line-height: 24px;
    text-align: center;
  }
  .map :global(.leaflet-tooltip) {
    background: var(--shade);
  }
  .map :global(.place) {
    border: 0;
    background: none;
    box-shadow: none;
  }
</style>
