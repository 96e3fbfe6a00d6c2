<!-- The field in a cell. Enter and Tab save and move on, Escape drops what was typed, and leaving it saves. -->
<script lang="ts" module>
  /** The key that ended an edit, and whether it leads forwards (1) or back (-1). */
  export interface Onwards {
    key: "Enter" | "Tab" | "Arrow";
    by: number;
  }
</script>

<script lang="ts">
  import type { ListHeading } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";

  interface Props {
    heading: ListHeading;
    /** What the field starts with. */
    value: string;
    oninput: (typed: string) => void;
    onsave: (step?: Onwards) => void;
    /** For Ctrl+Enter, which gives the text to all picked cells. */
    onfill: () => void;
    oncancel: () => void;
  }
  const { heading, value, oninput, onsave, onfill, oncancel }: Props = $props();
  const id = $props.id();

  function press(event: KeyboardEvent): void {
    const onwards = event.shiftKey ? -1 : 1;
    // Where the column suggests words, the arrows choose among those.
    const rows = heading.options.length ? undefined : { ArrowDown: 1, ArrowUp: -1 }[event.key];
    // Undoing what is being typed is the field's business, and not the plan's.
    if (event.key.toLowerCase() === "z") event.stopPropagation();
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) onfill();
    else if (event.key === "Enter" || event.key === "Tab") onsave({ key: event.key, by: onwards });
    else if (rows) onsave({ key: "Arrow", by: rows });
    else if (event.key === "Escape") oncancel();
    else return;
    event.preventDefault();
  }

  function begin(input: HTMLInputElement): void {
    input.focus({ preventScroll: true });
    input.setSelectionRange(input.value.length, input.value.length);
  }
</script>

<input
  aria-label={t("table-cell", { name: say(heading.label) })}
  list={heading.options.length ? id : undefined}
  {value}
  onkeydown={press}
  oninput={(event) => oninput(event.currentTarget.value)}
  onblur={() => onsave()}
  {@attach begin}
/>
<datalist {id}>
  {#each heading.options as option (option.id)}<option value={say(option)}></option>{/each}
</datalist>

<style>
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    min-height: 0;
    padding: 0 5px;
    border-radius: 0;
    outline-offset: -2px;
    -webkit-user-select: text;
    user-select: text;
  }
</style>
