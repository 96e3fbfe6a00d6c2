<!-- A picture of the guide. A click shows it across the window. -->
<script lang="ts">
  import { t } from "../lib/i18n.svelte";

  const { src, name }: { src: string | undefined; name: string } = $props();
  let isLarge = $state(false);

  function shrinkOnEscape(event: KeyboardEvent): void {
    if (event.key !== "Escape" || !isLarge) return;
    event.preventDefault();
    isLarge = false;
  }
</script>

<span>
  <button
    class:large={isLarge}
    aria-label={t("help-enlarge", { name })}
    onclick={({ currentTarget }) => (currentTarget.focus(), (isLarge = !isLarge))}
    onkeydown={shrinkOnEscape}
    onblur={() => (isLarge = false)}
  >
    <img {src} alt={name} />
  </button>
</span>

<style>
  /* The room is kept before the picture has loaded, so that a heading stays where it was scrolled to. */
  span {
    display: block;
    position: relative;
    aspect-ratio: 16 / 9;
  }
  button {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    padding: 0;
    overflow: hidden;
    border-color: var(--line);
    cursor: zoom-in;
  }
  button.large,
  button.large:hover:enabled {
    position: fixed;
    z-index: 1;
    padding: 32px;
    border: 0;
    border-radius: 0;
    background: #000c;
    cursor: zoom-out;
  }
  img {
    display: block;
    width: 100%;
    height: 100%;
    object-fit: scale-down;
  }
</style>
