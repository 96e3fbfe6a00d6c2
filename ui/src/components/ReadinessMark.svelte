<!-- The mark of a siren's state. It always stands beside the state's name or a label, so a screen reader skips it. -->
<script lang="ts" module>
  import { type Argument, choices, readinessMarks, type ReadinessState } from "../lib/bindings";

  /** The green gives way while the district is being checked again. */
  export function colourOf(state: ReadinessState): string {
    const { colour } = readinessMarks[state];
    return state === "ready" ? `var(--instead-of-green, ${colour})` : colour;
  }

  /** The state that a table's cell names, if it names one. */
  export function stateIn(cell: Argument | undefined): ReadinessState | undefined {
    if (typeof cell !== "object" || Array.isArray(cell)) return undefined;
    // A controller fresh from the factory has milder words, but the same state.
    if (cell.id === "reason-not-set-up") return "faulty";
    return choices.ReadinessState.find(([, label]) => label === cell.id)?.[0];
  }
</script>

<script lang="ts">
  const { state }: { state: ReadinessState } = $props();
  const { shape, glyph } = $derived(readinessMarks[state]);
</script>

<svg viewBox="0 0 16 16" aria-hidden="true" data-readiness={state}>
  <path d={shape} style:fill={colourOf(state)} />
  <path d={glyph} class="glyph" />
</svg>

<style>
  svg {
    flex: none;
    width: 16px;
    height: 20px;
    vertical-align: top;
  }
  .glyph {
    fill: none;
    stroke: #fff;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
