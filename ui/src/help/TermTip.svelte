<!-- Explains a term where it stands: when the mouse rests on it, or on Shift+F1 for the field that has the focus. -->
<script lang="ts">
  import { onDestroy } from "svelte";
  import { help } from "./help.svelte";
  import TermList from "./TermList.svelte";
  import { currentPart, type Term, TERMS, termsAt } from "./terms";

  const REST_MS = 350;
  const GAP = 6;
  let tip = $state.raw<{ terms: Term[]; anchor: DOMRect; isByKey?: boolean }>();
  let box = $state<HTMLElement>();
  let resting: ReturnType<typeof setTimeout> | undefined;

  function hide(): void {
    clearTimeout(resting);
    tip = undefined;
  }
  onDestroy(hide);

  function isNear({ clientX: x, clientY: y }: PointerEvent, area: DOMRect | undefined): boolean {
    return !!area && x >= area.left && x <= area.right && y >= area.top - GAP && y <= area.bottom + GAP;
  }

  /** The tip lets clicks through, so only its place tells that the mouse is on it. */
  function follow(event: PointerEvent): void {
    if (tip?.isByKey || isNear(event, tip?.anchor) || isNear(event, box?.getBoundingClientRect())) return;
    hide();
    const { target } = event;
    if (!(target instanceof HTMLElement) || event.buttons) return;
    const terms = TERMS.filter((term) => term === target.dataset.term);
    if (terms.length) resting = setTimeout(() => (tip = { terms, anchor: target.getBoundingClientRect() }), REST_MS);
  }

  function press(event: KeyboardEvent): void {
    if (event.key === "Escape" && tip) {
      event.preventDefault();
      event.stopPropagation();
    }
    hide();
    if (event.key !== "F1" || !event.shiftKey || !document.activeElement) return;
    event.preventDefault();
    const terms = termsAt(document.activeElement);
    const anchor = currentPart(document.activeElement).getBoundingClientRect();
    if (terms.length) tip = { terms, anchor, isByKey: true };
    else help.openGuide();
  }

  /** Puts the tip below its term, or above it where there is no room. */
  function position(element: HTMLElement, anchor: DOMRect): void {
    const { offsetWidth: width, offsetHeight: height } = element;
    const fitsBelow = anchor.bottom + height + 2 * GAP < innerHeight;
    element.style.top = `${fitsBelow ? anchor.bottom + GAP : anchor.top - height - GAP}px`;
    element.style.left = `${Math.min(anchor.left, innerWidth - width - GAP)}px`;
  }
</script>

<svelte:window onpointermove={follow} onpointerdown={hide} onscrollcapture={hide} onkeydowncapture={press} />

<div aria-live="polite">
  {#if tip}
    {@const { terms, anchor } = tip}
    <div class="stack tight" role="tooltip" bind:this={box} {@attach (element) => position(element, anchor)}>
      <TermList {terms} />
    </div>
  {/if}
</div>

<style>
  [role="tooltip"] {
    position: fixed;
    z-index: 2001;
    width: 330px;
    padding: 8px 11px;
    border: 1px solid var(--edge);
    border-radius: 6px;
    background: var(--paper);
    box-shadow: 0 4px 14px #0003;
    pointer-events: none;
  }
</style>
