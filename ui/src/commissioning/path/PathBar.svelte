<!-- The stations of a siren's commissioning, and the way to the next one. -->
<script lang="ts">
  import Mark from "../../components/Mark.svelte";
  import type { CommissioningPath, Station } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { navigation, type Tab } from "../../lib/navigation.svelte";

  const { siren, path }: { siren: string; path: CommissioningPath | undefined } = $props();
  const TONES = { done: "good", open: "open", wrong: "error" } as const;
  const STATIONS: Partial<Record<Tab, Station>> = {
    controller: "controller",
    manual: "controller",
    radio: "radio",
    bench: "bench",
    site: "site",
    report: "report",
  };
  const stations = $derived(path?.stations ?? []);
  const here = $derived(stations.find(({ station }) => station === STATIONS[navigation.tab]));
  /** A faulty plan holds everything up. Any other station may be passed over. */
  const next = $derived.by(() => {
    const later = stations.slice(here ? stations.indexOf(here) + 1 : 0);
    return [...stations.slice(0, 1), ...later].find(({ state }) => state !== "done");
  });

  function go(station: Station): void {
    if (station === "plan") navigation.reveal({ kind: "siren", key: siren });
    else if (station === "controller") navigation.go(path?.by_hand ? "manual" : "controller");
    else navigation.go(station);
  }

  function goToSiren(key: string): void {
    navigation.select("siren", [{ kind: "siren", key }]);
    navigation.go("controller");
  }
</script>

<div class="path">
  <nav aria-label={t("path-title")}>
    {#each stations as progress (progress.station)}
      {@const { station, note } = progress}
      <span class="station">
        <Mark tone={TONES[progress.state]} />
        {#if station === "controller"}
          <button aria-current={navigation.tab === "controller"} onclick={() => navigation.go("controller")}>
            {t("station-controller")}
          </button>
          <span class="muted">/</span>
          <button aria-current={navigation.tab === "manual"} onclick={() => navigation.go("manual")}>
            {t(path?.way?.by === "file" ? "makers-file-tab" : "tab-manual")}
          </button>
        {:else}
          <button aria-current={progress === here} title={say(note)} onclick={() => go(station)}>
            {t(`station-${station}`)}
          </button>
        {/if}
      </span>
    {/each}
  </nav>
  {#if path}
    {@const { next_siren, saved } = path}
    <div class="onward">
      <p class="muted">{say((next?.station === "plan" ? next : (here ?? next))?.note)}</p>
      {#if next}
        <button class:primary={!here || here.state === "done"} onclick={() => go(next.station)}>
          {t("path-next", { station: t(`station-${next.station}`) })}
        </button>
      {:else if next_siren}
        <button class:primary={saved.includes("report")} onclick={() => goToSiren(next_siren)}>
          {t("path-next-siren", { siren: next_siren })}
        </button>
      {/if}
    </div>
  {/if}
</div>

<style>
  .path {
    flex: none;
    min-height: 74px;
    padding: 0 20px 6px;
    border-bottom: 1px solid var(--line);
  }
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0 8px;
  }
  .station {
    display: flex;
    align-items: center;
  }
  nav button {
    padding: 5px 4px;
    border: 0;
    border-bottom: 2px solid transparent;
    border-radius: 0;
    background: none;
  }
  nav [aria-current="true"] {
    border-color: var(--accent);
    font-weight: 600;
  }
  .onward {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 12px;
    align-items: center;
    padding-top: 4px;
  }
</style>
