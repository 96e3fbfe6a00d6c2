<!-- Sirens over the imported boundaries, marked by their readiness or by what a rehearsal makes them play. No tiles. -->
<script lang="ts">
  import type { LatLngBounds } from "leaflet";
  import { call } from "../../lib/api";
  import { choices, type Rehearsed, type SirenProgress } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { readinessStates } from "./states";

  interface Props {
    rehearsed?: Rehearsed;
    /** These get a ring, and the others fade. */
    selected?: ReadonlySet<string>;
    /** For a click on a siren. Without it, the siren opens. */
    onpick?: (id: string) => void;
    /** For the sirens in a frame that was dragged with Shift. */
    onframe?: (ids: string[]) => void;
  }
  const { rehearsed, selected, onpick = reveal, onframe }: Props = $props();
  const DOUBTS = ["readiness-faulty", "readiness-unknown"];
  // Leaflet is loaded on first use, so that it does not slow the start.
  const fetched = live(() => Promise.all([import("./map"), call("progress", {}), call("boundaries", {})]));
  const placed = $derived(
    fetched.value?.[1].sirens.flatMap((siren) => (siren.position ? [{ siren, position: siren.position }] : [])) ?? [],
  );
  const unplaced = $derived((fetched.value?.[1].sirens.length ?? 0) - placed.length);
  const rehearsedMarks = $derived(rehearsed && marksOf(rehearsed));
  /** Each mark has a sign of its own as well as a colour. */
  const looks: Record<string, [sign: string, tone: string]> = {
    "readiness-ready": ["●", "good"],
    "readiness-faulty": ["✖", "error"],
    "readiness-unknown": ["?", "warning"],
    "readiness-analogue": ["△", "muted"],
    "readiness-out-of-service": ["◇", "muted"],
    "map-silent": ["○", "muted"],
    "programme-test": ["◐", "accent"],
    "programme-fire": ["■", "error"],
    "programme-warning": ["▲", "warning"],
    "programme-all-clear": ["●", "accent"],
    "programme-special": ["◆", "accent"],
  };
  const legend = $derived(
    rehearsed
      ? [...(rehearsed.basis.held ? DOUBTS : []), "map-silent", ...choices.Programme.map(([, label]) => label)]
      : readinessStates.map((state) => `readiness-${state}`),
  );
  const markOf = (siren: SirenProgress): string =>
    rehearsedMarks ? (rehearsedMarks.get(siren.id) ?? "map-silent") : `readiness-${siren.readiness}`;
  /** Kept while the marks are redrawn. */
  let view: LatLngBounds | undefined;

  /** A siren that has no mark here is known to stay silent. */
  function marksOf({ sirens, silent }: Rehearsed): Map<string, string> {
    const doubtful = silent.filter(({ kind, why }) => kind === "siren" && (why === null || why === "faulty"));
    return new Map([
      ...sirens.map(({ id, programme }) => [id, `programme-${programme}`] as const),
      ...doubtful.flatMap(({ why, ids }) => ids.map((id) => [id, `readiness-${why ?? "unknown"}`] as const)),
    ]);
  }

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
