<!-- Copies the cursor's cells, and passes on what is pasted into a grid. -->
<script lang="ts">
  import { call } from "../../lib/api";
  import type { ListQuery } from "../../lib/bindings";
  import { same } from "../../lib/format";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import type { Cursor } from "./cursor.svelte";

  interface Props {
    query: ListQuery;
    cursor: Cursor;
    /** The grid's element, which has the focus. */
    viewport: HTMLElement | undefined;
    onpaste: (text: string) => Promise<void>;
  }
  const { query, cursor, viewport, onpaste }: Props = $props();

  let field = $state<HTMLTextAreaElement>();

  /** Fetched ahead, because the clipboard cannot wait for an answer. */
  const inRange = live(() => {
    const { range, isPlaced } = cursor;
    return isPlaced ? call("copy_cells", { query, range }).then((text) => ({ range, text })) : undefined;
  });

  /** For when the keys for copying go down. */
  export function copy(): void {
    const { range } = cursor;
    const isReady = same(inRange.value?.range, range);
    if (isReady) lendFocus(inRange.value?.text ?? "");
    const { rows, columns } = range;
    session.message = { words: isReady ? t("table-copied", { rows, columns }) : t("table-copy-again") };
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
    setTimeout(() => viewport?.focus({ preventScroll: true }), 100);
  }

  /** Web views differ in which element they send the clipboard's events to, so the window listens. */
  function hasFocus(): boolean {
    return document.activeElement === viewport || document.activeElement === field;
  }

  function copied(event: ClipboardEvent): void {
    if (!hasFocus() || !inRange.value || !same(inRange.value.range, cursor.range)) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", inRange.value.text);
    viewport?.focus({ preventScroll: true });
  }

  function pasted(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain");
    if (!hasFocus() || !text || !cursor.isPlaced || session.readOnly) return;
    event.preventDefault();
    viewport?.focus({ preventScroll: true });
    void onpaste(text);
  }
</script>

<svelte:window oncopy={copied} onpaste={pasted} />
<textarea class="hidden" tabindex="-1" aria-label={t("table-clipboard")} bind:this={field}></textarea>
