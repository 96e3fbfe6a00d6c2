<!-- The field in a cell. Enter and Tab save and move on, Escape drops what was typed, and leaving it saves. -->
<script lang="ts">
  import type { ListHeading } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import type { Cell } from "./cursor.svelte";

  interface Props {
    heading: ListHeading;
    /** What the field starts with. */
    value: string;
    /** Tells whether the text was accepted. If it was not, the field stays. */
    onsave: (typed: string) => Promise<boolean>;
    /** `step` is where the cursor goes, if the keyboard ended the edit. */
    onend: (step?: Cell) => void;
  }
  const { heading, value, onsave, onend }: Props = $props();
  const id = $props.id();
  let isEnding = false;

  async function save(input: HTMLInputElement, step?: Cell): Promise<void> {
    if (isEnding) return;
    isEnding = true;
    if (await onsave(input.value)) onend(step);
    else isEnding = false;
  }

  function press(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    const onwards = event.shiftKey ? -1 : 1;
    if (event.key === "Enter") void save(event.currentTarget, { row: onwards, column: 0 });
    else if (event.key === "Tab") void save(event.currentTarget, { row: 0, column: onwards });
    else if (event.key === "Escape") {
      isEnding = true;
      onend({ row: 0, column: 0 });
    } else return;
    event.preventDefault();
  }

  function begin(input: HTMLInputElement): void {
    input.focus();
    input.setSelectionRange(input.value.length, input.value.length);
  }
</script>

<input
  aria-label={t("table-cell", { name: say(heading.label) })}
  list={heading.options.length ? id : undefined}
  {value}
  onkeydown={press}
  onblur={(event) => save(event.currentTarget)}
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
