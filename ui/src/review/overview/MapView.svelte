<!-- Sirens over the imported boundaries, marked by their proof or by what a rehearsal makes them play. No tiles. -->
<script lang="ts">
  import type { LatLngBounds } from "leaflet";
  import { call } from "../../lib/api";
  import { choices, type SirenProgress, type SirenVerdict } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { proofStates } from "./states";

  interface Props {
    reached?: SirenVerdict[];
    /** These get a ring, and the others fade. */
    selected?: ReadonlySet<string>;
    /** For a click on a siren. Without it, the siren opens. */
    onpick?: (id: string) => void;
    /** For the sirens in a frame that was dragged with Shift. */
    onframe?: (ids: string[]) => void;
  }
  const { reached, selected, onpick = reveal, onframe }: Props = $props();
  // Leaflet is loaded on first use, so that it does not slow the start.
  const fetched = live(() => Promise.all([import("./map"), call("progress", {}), call("boundaries", {})]));
  const placed = $derived(
    fetched.value?.[1].sirens.flatMap((siren) => (siren.position ? [{ siren, position: siren.position }] : [])) ?? [],
  );
  const unplaced = $derived((fetched.value?.[1].sirens.length ?? 0) - placed.length);
  const plays = $derived(new Map(reached?.map(({ id, programme }) => [id, `programme-${programme}`])));
  /** Each mark has a sign of its own as well as a colour. */
  const looks: Record<string, [sign: string, tone: string]> = {
    "proof-state-incomplete": ["◇", "muted"],
    "proof-state-unproven": ["○", "muted"],
    "proof-state-partial": ["◐", "warning"],
    "proof-state-proven": ["●", "good"],
    "proof-state-contradicted": ["▲", "error"],
    "map-silent": ["○", "muted"],
    "programme-test": ["◐", "accent"],
    "programme-fire": ["■", "error"],
    "programme-warning": ["▲", "warning"],
    "programme-all-clear": ["●", "good"],
    "programme-special": ["◆", "accent"],
  };
  const legend = $derived(
    reached
      ? ["map-silent", ...choices.Programme.map(([, label]) => label)]
      : proofStates.map((state) => `proof-state-${state}`),
  );
  const markOf = (siren: SirenProgress): string =>
    reached ? (plays.get(siren.id) ?? "map-silent") : `proof-state-${siren.proof}`;
  /** Kept while the marks are redrawn. */
  let view: LatLngBounds | undefined;

  function reveal(id: string): void {
    navigation.reveal({ kind: "siren", key: id });
  }

  function draw(element: HTMLElement): (() => void) | undefined {
    if (!fetched.value) return;
    const [{ showMap }, , boundaries] = fetched.value;
    const marks = placed.map(({ siren, position }) => {
      const [sign, tone] = looks[markOf(siren)] ?? ["?", "ink"];
      const words = `${siren.id} ${siren.name ?? ""}: ${t(markOf(siren))}`;
      return { id: siren.id, position, sign, tone, words, selected: selected?.has(siren.id) ?? false };
    });
    const map = showMap(element, boundaries, marks, { view, onpick: (id) => onpick(id), onframe });
    map.on("moveend", () => (view = map.getBounds()));
    return () => map.remove();
  }
</script>

{#if placed.length || fetched.value?.[2].length}
  <div class="row legend">
    {#each legend as mark (mark)}
      <span>
        <span style:color="var(--{looks[mark]?.[1]})" aria-hidden="true">{looks[mark]?.[0]}</span>
        {t(mark)}
      </span>
    {/each}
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
  .map :global(:is(.leaflet-tooltip, .leaflet-bar a, .leaflet-control-scale-line)) {
    border-color: var(--edge);
    text-shadow: none;
    background: var(--shade);
    color: var(--ink);
  }
</style>
