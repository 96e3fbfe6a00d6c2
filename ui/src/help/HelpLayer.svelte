<!--
  Draws the help and takes its keys. The window has one of these, and so has each dialog: an open dialog makes all
  that lies outside it deaf, so the help moves into the uppermost.
-->
<script lang="ts">
  import { onMount } from "svelte";
  import { help } from "./help.svelte";
  import Panel from "./Panel.svelte";
  import TermTip from "./TermTip.svelte";

  const id = $props.id();
  const isUppermost = $derived(help.layers.at(-1) === id);

  onMount(() => {
    help.layers = [...help.layers, id];
    return () => (help.layers = help.layers.filter((layer) => layer !== id));
  });

  /** Escape closes what was opened last, unless a field has used it to take back an entry. */
  function closesHelp({ key, target, defaultPrevented }: KeyboardEvent): boolean {
    if (key !== "Escape" || defaultPrevented || !help.place) return false;
    return help.layers.length <= help.layersAtOpening || (target instanceof Element && !!target.closest(".help"));
  }

  function press(event: KeyboardEvent): void {
    if (!isUppermost) return;
    if (event.key === "F1" && !event.shiftKey) help.openForFocus();
    else if (closesHelp(event)) help.close();
    else return;
    event.preventDefault();
  }
</script>

<svelte:window onkeydown={press} />

{#if isUppermost}
  {#if help.place}<Panel place={help.place} />{/if}
  <TermTip />
{/if}
