<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import { call } from "../lib/api";
  import type { SearchHit } from "../lib/bindings";
  import { locale, say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { navigation } from "../lib/navigation.svelte";

  const { onclose }: { onclose: () => void } = $props();
  let typed = $state("");
  let cursor = $state(0);
  const found = live(() => (typed.trim() ? call("search", { typed, language: locale.language }) : undefined));
  const hits = $derived(found.value ?? []);

  function go(hit: SearchHit | undefined): void {
    if (!hit) return;
    onclose();
    navigation.reveal(hit.key);
  }

  function move(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    cursor = Math.max(0, Math.min(hits.length - 1, cursor + step));
  }
</script>

<Dialog title={t("ui-search")} onsubmit={() => go(hits[cursor])} {onclose}>
  <input
    aria-label={t("ui-search")}
    placeholder={t("ui-search-hint")}
    bind:value={typed}
    oninput={() => (cursor = 0)}
    onkeydown={move}
  />
  <div class="hits">
    {#each hits as hit, index (index)}
      <button
        type="button"
        aria-current={index === cursor}
        onclick={() => go(hit)}
        {@attach (button) => {
          if (index === cursor) button.scrollIntoView({ block: "nearest" });
        }}
      >
        <span class="muted">{t(`kind-${hit.key.kind}`)}</span>{hit.cells.map(say).filter(Boolean).join(" · ")}
      </button>
    {:else}
      {#if found.value}<p class="empty">{t("ui-no-match")}</p>{/if}
    {/each}
  </div>
</Dialog>

<style>
  .hits {
    height: 320px;
    overflow: auto;
  }
  button {
    display: block;
    width: 100%;
    overflow: hidden;
    border: 0;
    text-align: left;
    text-overflow: ellipsis;
  }
  [aria-current="true"] {
    background: var(--accent-soft);
  }
  span {
    display: inline-block;
    width: 9em;
  }
</style>
