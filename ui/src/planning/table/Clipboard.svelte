<!-- Copies the picked cells, and passes on what is pasted into a grid. -->
<script lang="ts">
  import { call } from "../../lib/api";
  import type { ListQuery } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { answerTo } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import type { Cursor } from "./cursor.svelte";
  import { keysOf } from "./edits.svelte";

  interface Props {
    query: ListQuery;
    cursor: Cursor;
    /** The cells are about to change. */
    isSaving: boolean;
    /** The grid's element, which has the focus. */
    viewport: HTMLElement | undefined;
    onpaste: (text: string) => void;
    /** Takes the keys that are pressed while the focus is lent. */
    onkeydown: (event: KeyboardEvent) => void;
  }
  const { query, cursor, isSaving, viewport, onpaste, onkeydown }: Props = $props();

  let field = $state<HTMLTextAreaElement>();

  /** Fetched ahead, because the clipboard cannot wait for an answer. */
  const fetched = answerTo(() => {
    void session.status?.revision;
    return cursor.block && !isSaving ? call("copy_cells", { query, block: keysOf(cursor.block) }) : undefined;
  });
  const text = $derived(fetched.isAsking ? undefined : fetched.value);

  /** For when the keys for copying go down. */
  export function copy(): void {
    const { block } = cursor;
    if (!block || text === undefined) {
      session.message = { words: t(block ? "table-copy-again" : "table-no-block"), tone: "info" };
      return;
    }
    lendFocus(text);
    session.message = { words: t("table-copied", { rows: block.rows.length, columns: block.columns.length }) };
  }

  /** For when the keys for pasting go down. */
  export function awaitPaste(): void {
    lendFocus("");
  }

  /** A web view opens the clipboard only to a field, so one takes the focus while the keys are pressed. */
  function lendFocus(text: string): void {
    if (!field) return;
    field.value = text;
    field.focus({ preventScroll: true });
    field.select();
    setTimeout(returnFocus, 100);
  }

  /** The user may be typing in a cell by now. */
  function returnFocus(): void {
    if (document.activeElement === field) viewport?.focus({ preventScroll: true });
  }

  /** Web views differ in which element they send the clipboard's events to, so the window listens. */
  function hasFocus(): boolean {
    return document.activeElement === viewport || document.activeElement === field;
  }

  function copied(event: ClipboardEvent): void {
    if (!hasFocus() || text === undefined) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
    returnFocus();
  }

  function pasted(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain");
    if (!hasFocus() || !text || !cursor.isPlaced || session.readOnly) return;
    event.preventDefault();
    returnFocus();
    onpaste(text);
  }
</script>

<svelte:window oncopy={copied} onpaste={pasted} />
<textarea class="hidden" tabindex="-1" aria-label={t("table-clipboard")} {onkeydown} bind:this={field}></textarea>
