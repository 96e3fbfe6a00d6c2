<!-- What the map's colours and signs mean, and how many people and sirens each stands for. -->
<script lang="ts">
  import ReadinessMark from "../../components/ReadinessMark.svelte";
  import type { MapContents } from "../../lib/bindings";
  import { grouped } from "../../lib/format";
  import { say, t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { listSirens } from "../overview/states";
  import { lookOf, type Scene } from "./scenes";

  const { contents, scene }: { contents: MapContents; scene: Scene } = $props();
  const marks = $derived(contents.sirens.map(({ id }) => scene.markOf(id, contents.readiness[id])));
  const unplaced = $derived(contents.sirens.flatMap(({ id, position }) => (position ? [] : [id])));
</script>

{#snippet listing(label: string, ids: string[])}
  {#if ids.length}<button class="link" onclick={() => listSirens(label, ids)}>{label}</button>{/if}
{/snippet}

{#if contents.has_population}
  <h3>{t("coverage-population")}</h3>
  <ul class="plain">
    {#each contents.layers as { hearing, meaning, people } (hearing)}
      <li>
        <span class="swatch" style:background="var(--people-{hearing})"></span>
        {say(meaning)} <strong>{grouped(people)}</strong>
      </li>
    {/each}
    {#if contents.gaps.length}<li><span class="gap" aria-hidden="true">1</span>{t("map-gaps")}</li>{/if}
  </ul>
{:else}
  <button class="link" onclick={() => navigation.importAs(contents.outlines.length ? "population" : "boundaries")}>
    {contents.outlines.length ? t("map-import-population") : t("map-import-boundaries")}
  </button>
{/if}
<h3>{t("tab-siren")}</h3>
<ul class="plain">
  {#each scene.legend as mark (mark)}
    {@const count = marks.filter((other) => other === mark).length}
    {@const look = lookOf(mark)}
    {#if count}
      <li>
        {#if "state" in look}
          <ReadinessMark state={look.state} />
        {:else}
          <span style:color="var(--{look.colour})" aria-hidden="true">{look.sign}</span>
        {/if}
        {t(mark)} <strong>{count}</strong>
      </li>
    {/if}
  {/each}
  {#if contents.sirens.some(({ range_m }) => range_m)}
    <li><span class="range counts"></span>{t("map-range")}</li>
    <li><span class="range"></span>{t("map-range-idle")}</li>
  {/if}
</ul>
{@render listing(t("map-unplaced", { count: unplaced.length }), unplaced)}
{@render listing(t("map-without-range", { count: contents.without_range.length }), contents.without_range)}
{#each contents.notes.filter(({ id }) => ["coverage-uninhabited", "coverage-outside"].includes(id)) as note (note.id)}
  <p class="muted">{say(note)}</p>
{/each}

<style>
  li {
    display: grid;
    grid-template-columns: 15px 1fr auto;
    gap: 7px;
    align-items: center;
    min-height: 22px;
    line-height: 1.2;
  }
  li > span {
    text-align: center;
  }
  .swatch,
  .range,
  .gap {
    height: 15px;
  }
  .range,
  .gap {
    border: 1px dashed var(--muted);
    border-radius: 50%;
  }
  .counts {
    border: 1px solid var(--accent);
    background: var(--accent-soft);
  }
  .gap {
    border: 1px solid var(--ink);
    font-size: 10px;
    font-weight: 600;
    line-height: 13px;
  }
</style>
