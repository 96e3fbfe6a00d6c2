<!-- The one map: where people live, each siren with its range, and who is not reached. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import Empty from "../../components/Empty.svelte";
  import Failure from "../../components/Failure.svelte";
  import { call } from "../../lib/api";
  import type { MapContents, Position, SirenCoverage } from "../../lib/bindings";
  import { saveAs } from "../../lib/files";
  import { locale, say, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { answerTo, live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import BackgroundDialog from "./BackgroundDialog.svelte";
  import CoverageTables from "./CoverageTables.svelte";
  import Legend from "./Legend.svelte";
  import type { DistrictMap } from "./map";
  import { lookOf, type Scene } from "./scenes";

  interface Props {
    scene: Scene;
    /** These get a ring, and the others fade. */
    selected?: ReadonlySet<string>;
    /** The next click sets a position, so the pointer and the map's middle show a cross. */
    isAiming?: boolean;
    /** For a click, with the siren that it hit. Without it, that siren opens. */
    onclick?: (position: Position, id: string | undefined) => unknown;
    /** For the sirens in a frame that was dragged with Shift. */
    onframe?: (ids: string[]) => void;
    /** Further things to do, beside the map. */
    actions?: Snippet;
  }
  const { scene, selected, isAiming = false, onclick = reveal, onframe, actions }: Props = $props();
  // Leaflet is loaded on first use, so that it does not slow the start.
  const leaflet = answerTo(() => import("./map"));
  const fetched = live(() => call("map", { scenario: scene.scenario }));
  const contents = $derived(fetched.value);
  const background = answerTo(() => (void session.settings, call("map_background", {})));
  const credits = $derived([...(contents?.credits.map(say) ?? []), backgroundCredit()].filter(Boolean).join(" · "));
  const isEmpty = $derived(
    !contents?.outlines.length && !contents?.has_population && !contents?.sirens.some(({ position }) => position),
  );
  let map = $state.raw<DistrictMap>();
  let showsTable = $state(false);
  let choosesBackground = $state(false);

  $effect(() => void (contents && map?.show(contents, marksOf(contents))));
  $effect(() => map?.showBackground(background.value));

  /** Moves the map to a siren, and returns whether that has a position. */
  export function goTo(id: string): boolean {
    const position = contents?.sirens.find((siren) => siren.id === id)?.position;
    showsTable = false;
    if (position) map?.goTo(position);
    return !!position;
  }

  /** What the map knows of a siren, in a line. */
  export function describe(id: string): string {
    const siren = contents?.sirens.find((other) => other.id === id);
    return contents && siren ? wordsFor(siren, contents) : "";
  }

  function backgroundCredit(): string {
    const source = background.value?.attribution;
    return source ? t("credit-background", { source }) : "";
  }

  function wordsFor({ id, name, range_m }: SirenCoverage, { readiness, would_reach }: MapContents): string {
    const count = would_reach[id];
    const parts = [
      `${id} ${name ?? ""}: ${t(scene.markOf(id, readiness[id]))}`,
      scene.remarkOn?.(id),
      range_m ? t("map-range-of", { metres: Math.round(range_m) }) : t("map-no-range"),
      count !== undefined && t("would-reach", { count }),
    ];
    return parts.filter(Boolean).join(" · ");
  }

  function marksOf(contents: MapContents) {
    return contents.sirens.flatMap((siren) => {
      const { id, position, range_m: range, hearing } = siren;
      if (!position) return [];
      const look = lookOf(scene.markOf(id, contents.readiness[id]));
      const words = wordsFor(siren, contents);
      return [{ id, position, range, counts: hearing === "sure", look, words, selected: !!selected?.has(id) }];
    });
  }

  function reveal(_: Position, key: string | undefined): void {
    if (key !== undefined) navigation.reveal({ kind: "siren", key });
  }

  function mount(element: HTMLElement): (() => void) | undefined {
    if (!leaflet.value) return;
    const mounted = new leaflet.value.DistrictMap(element, {
      onclick: (position, id) => void onclick(position, id),
      onframe: (ids) => onframe?.(ids),
    });
    map = mounted;
    return () => {
      map = undefined;
      mounted.remove();
    };
  }

  function save(ending: string): Promise<void> {
    const { scenario } = scene;
    return saveAs(`${t("coverage-title")}.${ending}`, (path) =>
      call("save_coverage", { scenario, part: "sirens", language: locale.language, path }),
    );
  }
</script>

<Failure error={fetched.error ?? background.error} />
{#if contents}
  <div class="frame">
    <div class="view" class:is-aiming={isAiming && !showsTable}>
      {#if isEmpty && !background.value}
        <Empty title={t("empty-map")} about={t("map-empty")}>
          <button class="primary" disabled={session.readOnly} onclick={() => navigation.importAs("boundaries")}>
            <Icon.Read />{t("empty-import-boundaries")}
          </button>
          <button onclick={() => navigation.go("siren")}>{t("empty-to-sirens")}</button>
        </Empty>
      {:else}
        <div class="map" role="application" aria-label={t("tab-map")} inert={showsTable} {@attach mount}></div>
      {/if}
      {#if showsTable}<div class="tables stack"><CoverageTables scenario={scene.scenario} /></div>{/if}
    </div>
    <div class="side stack tight">
      <Legend {contents} {scene} />
      <label class="check"><input type="checkbox" bind:checked={showsTable} />{t("map-as-table")}</label>
      <div class="row">
        {@render actions?.()}
        <button onclick={() => save("png")}><Icon.Picture />{t("map-save-picture")}</button>
        <button onclick={() => save("geojson")}><Icon.Write />{t("map-save-geojson")}</button>
        <button onclick={() => (choosesBackground = true)}>{t("map-background")} …</button>
      </div>
    </div>
    <p class="muted foot">{say(contents.limits)} {credits}</p>
  </div>
{/if}
{#if choosesBackground}
  <BackgroundDialog background={background.value} onclose={() => (choosesBackground = false)} />
{/if}

<style>
  .frame {
    --people-sure: #6ea3dc;
    --people-doubtful: #e69500;
    --people-none: #b3122b;
    flex: 1;
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) 260px;
    gap: 6px 14px;
    min-height: 380px;
  }
  :global([data-theme="dark"]) .frame {
    --people-sure: #4679b3;
    --people-doubtful: #f5c04a;
    --people-none: #ff4d5e;
  }
  .view {
    position: relative;
    display: flex;
  }
  .map,
  .tables {
    position: absolute;
    inset: 0;
    z-index: 0;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--paper);
    font: inherit;
  }
  .tables {
    padding: 4px 12px 12px;
    overflow: auto;
  }
  .side {
    overflow: auto;
    padding: 0 3px 3px;
  }
  .foot {
    grid-column: 1 / -1;
    font-size: 0.85rem;
  }
  .map:global(.is-on-siren) {
    cursor: pointer;
  }
  .is-aiming .map {
    cursor: crosshair;
  }
  .is-aiming:has(.map:focus-visible)::after {
    content: "+";
    z-index: 1;
    margin: auto;
    font-size: 2rem;
    pointer-events: none;
  }
  .map :global(.tiles) {
    filter: saturate(0.6) opacity(0.75);
  }
  :global([data-theme="dark"]) .map :global(.tiles) {
    filter: invert(1) hue-rotate(180deg) saturate(0.5) opacity(0.75);
  }
  .map :global(:is(.leaflet-tooltip, .leaflet-bar a, .leaflet-control-scale-line)) {
    border-color: var(--edge);
    text-shadow: none;
    background: var(--shade);
    color: var(--ink);
  }
  .map :global(.leaflet-tooltip) {
    width: max-content;
    max-width: 300px;
    white-space: normal;
  }
</style>
