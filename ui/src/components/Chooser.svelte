<!-- A dialog in which one types, and picks from what is found. -->
<script lang="ts" generics="T">
  import { type Snippet, untrack } from "svelte";
  import { t } from "../lib/i18n.svelte";
  import Dialog from "./Dialog.svelte";

  interface Props {
    title: string;
    hint: string;
    typed: string;
    /** Undefined while there is nothing to look for. */
    found: T[] | undefined;
    /** How many there are, where only the first were fetched. */
    total?: number;
    /** `found` still answers what was typed earlier. */
    isSearching?: boolean;
    onpick: (item: T) => void;
    onclose: () => void;
    row: Snippet<[T]>;
  }
  let { title, hint, typed = $bindable(), found, total, isSearching = false, onpick, onclose, row }: Props = $props();
  let cursor = $state(0);
  let wantsPick = $state(false);

  // Enter picks from what the whole of the typed text finds, however quickly it follows.
  $effect(() => {
    if (!wantsPick || isSearching) return;
    wantsPick = false;
    untrack(() => pick(found?.[cursor]));
  });

  function pick(item: T | undefined): void {
    if (item === undefined) return;
    onpick(item);
    onclose();
  }

  function move(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    cursor = Math.max(0, Math.min((found?.length ?? 0) - 1, cursor + step));
  }
</script>

<Dialog {title} onsubmit={() => (wantsPick = true)} {onclose}>
  <input aria-label={title} placeholder={hint} bind:value={typed} oninput={() => (cursor = 0)} onkeydown={move} />
  <div class="found">
    {#each found ?? [] as item, index (index)}
      <button
        type="button"
        aria-current={index === cursor}
        onclick={() => pick(item)}
        {@attach (button) => {
          if (index === cursor) button.scrollIntoView({ block: "nearest" });
        }}
      >
        {@render row(item)}
      </button>
    {:else}
      {#if found}<p class="empty">{t("ui-no-match")}</p>{/if}
    {/each}
  </div>
  {#if total}<p class="muted" role="status">{t("ui-count", { shown: found?.length, all: total })}</p>{/if}
</Dialog>

<style>
  .found {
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
    outline-offset: -2px;
  }
  [aria-current="true"] {
    background: var(--accent-soft);
  }
</style>
