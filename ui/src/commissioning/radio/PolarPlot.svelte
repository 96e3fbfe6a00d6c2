<script lang="ts">
  import type { SurveyReading } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";

  const { readings }: { readings: SurveyReading[] } = $props();
  const radius = (dbm: number): number => Math.max(0, Math.min(100, (dbm + 120) * 1.25));
  const at = (degrees: number, length: number) => ({
    x: length * Math.sin((degrees * Math.PI) / 180),
    y: -length * Math.cos((degrees * Math.PI) / 180),
  });
  const points = $derived(readings.map(({ bearing_deg, signal_dbm }) => at(bearing_deg, radius(signal_dbm ?? -120))));
</script>

<svg viewBox="-130 -125 260 250" role="img" aria-label={t("survey-title")}>
  {#each [-100, -80, -60, -40] as dbm (dbm)}<circle class="grid" r={radius(dbm)} /><text {...at(160, radius(dbm))}>
      {dbm}
    </text>{/each}
  {#each [0, 45, 90, 135, 180, 225, 270, 315] as degrees (degrees)}
    {@const { x, y } = at(degrees, 100)}
    <line class="grid" x2={x} y2={y} /><text {...at(degrees, 115)}>{degrees}°</text>
  {/each}
  <polygon points={points.map(({ x, y }) => `${x},${y}`).join(" ")} />
  {#each points as { x, y }, index (index)}<circle cx={x} cy={y} r="3" />{/each}
</svg>

<style>
  svg {
    width: 260px;
    height: 250px;
    fill: var(--accent);
  }
  .grid {
    fill: none;
    stroke: var(--line);
  }
  polygon {
    fill-opacity: 0.15;
    stroke: var(--accent);
    stroke-width: 1.5;
  }
  text {
    fill: var(--muted);
    font-size: 10px;
    text-anchor: middle;
    dominant-baseline: middle;
  }
</style>
