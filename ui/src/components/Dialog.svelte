<script lang="ts">
  import type { Snippet } from "svelte";
  import HelpLayer from "../help/HelpLayer.svelte";
  import { afterEntries } from "../lib/gestures.svelte";
  import { t } from "../lib/i18n.svelte";

  interface Props {
    title: string;
    /** The label of the main button. Without one, the dialog can only be closed. */
    action?: string;
    disabled?: boolean;
    wide?: boolean;
    /** The heading of the guide at which the help opens, if that is not the screen's. */
    guide?: string;
    onsubmit?: () => unknown;
    onclose: () => void;
    children: Snippet;
  }
  const { title, action, disabled = false, wide = false, guide, onsubmit, onclose, children }: Props = $props();

  async function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): Promise<void> {
    event.preventDefault();
    // One dialog may be opened from within another.
    event.stopPropagation();
    const form = event.currentTarget;
    await afterEntries(form);
    if (form.isConnected && !disabled && form.reportValidity()) onsubmit?.();
  }

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    return () => setTimeout(() => returnFocus(opener));
  }

  /** A dialog that is taken out of the page leaves the focus nowhere, unless something else has claimed it. */
  function returnFocus(opener: Element | null): void {
    if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
  }
</script>

<dialog class:wide data-guide={guide} {@attach show} {onclose} aria-label={title}>
  <form class="stack" onsubmit={submit}>
    <h2>{title}</h2>
    {@render children()}
    <div class="row">
      <span class="grow"></span>
      <button type="button" onclick={onclose}>{t(action ? "ui-cancel" : "ui-close")}</button>
      {#if action}<button class="primary" {disabled}>{action}</button>{/if}
    </div>
  </form>
  <HelpLayer />
</dialog>

<style>
  dialog {
    width: 620px;
    padding: 18px 20px;
    border: 1px solid var(--edge);
    border-radius: 10px;
    background: var(--paper);
    color: inherit;
  }
  dialog.wide {
    width: 900px;
  }
  dialog::backdrop {
    background: #0007;
  }
</style>
