<!-- An address space as rows of boxes. Each use is one path, so that thousands of addresses stay quick. -->
<script lang="ts">
  import type { AddressSpace, AddressUse } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";

  const { space, onpick }: { space: AddressSpace; onpick: (address: number) => void } = $props();
  const PITCH = 1.6;
  /** Each starts in the top left corner of a box. */
  const shapes: Record<AddressUse, string> = {
    sirens: "m0 .45a.45 .45 0 0 0 .9 0a.45 .45 0 0 0-.9 0z",
    pagers: "h.9v.9h-.9z",
    both: "m.45-.1l.5 .55l-.5 .55l-.5-.55z",
    reserved: "m.1 .1l.7 .7m0-.7l-.7 .7",
  };
  const rowOf = (address: number): number => Math.floor(address / space.columns);
  /** Rows without a used address are left out. */
  const rows = $derived([...new Set(space.used.map(({ address }) => rowOf(address)))]);
  const tops = $derived(new Map(rows.map((row, at) => [row, (at * PITCH + 0.35).toFixed(2)])));
  const used = $derived(new Map(space.used.map((entry) => [entry.address, entry])));
  let pointed = $state<number>();

  const path = (use: string, shape: string): string =>
    space.used
      .filter((entry) => entry.use === use)
      .map(({ address }) => `M${address % space.columns} ${tops.get(rowOf(address))}${shape}`)
      .join("");

  function addressAt({ clientX, clientY, currentTarget }: MouseEvent & { currentTarget: SVGPathElement }): number {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    return (rows[Math.floor(y / PITCH)] ?? 0) * space.columns + Math.floor(x);
  }
</script>

<svg viewBox="-6 0 {space.columns + 6} {rows.length * PITCH + 0.4}" role="img" aria-label={t("tab-space")}>
  {#each rows as row, at (row)}
    <text x="-0.6" y={at * PITCH + 1.2}>{space.rows[row]}</text>
    <line x2={space.columns} y1={at * PITCH + 0.8} y2={at * PITCH + 0.8} />
  {/each}
  {#each Object.entries(shapes) as [use, shape] (use)}
    <path
      class="use-{use}"
      role="presentation"
      d={path(use, shape)}
      onpointermove={(event) => (pointed = addressAt(event))}
      onclick={(event) => onpick(addressAt(event))}
    >
      <title>{used.get(pointed ?? -1)?.written}</title>
    </path>
  {/each}
</svg>

<style>
  line {
    stroke: var(--line);
    stroke-width: 0.9;
    stroke-dasharray: 0.9 0.1;
  }
  text {
    fill: var(--muted);
    font-size: 1.2px;
    text-anchor: end;
  }
  path {
    fill: currentColor;
    cursor: pointer;
  }
  .use-reserved {
    stroke: currentColor;
    stroke-width: 0.25;
  }
</style>
