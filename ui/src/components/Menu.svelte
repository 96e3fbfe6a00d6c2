<!--
  A menu whose pick is saved.

  In a closed menu each letter or arrow changes the option, on the way to the one that is meant. So that counts only
  with Enter or on leaving, and Escape takes it back.
-->
<script lang="ts">
  interface Props {
    id?: string;
    label?: string;
    value: string;
    /** Each value with its words. */
    options: readonly (readonly [string, string])[];
    onpick: (value: string) => unknown;
  }
  const { id, label, value, options, onpick }: Props = $props();
  let isBrowsing = false;

  function press(event: KeyboardEvent & { currentTarget: HTMLSelectElement }): void {
    const select = event.currentTarget;
    if (event.key === "Escape") {
      // The first Escape is for the menu, and leaves a dialog open.
      if (select.value !== value) event.preventDefault();
      reset(select);
    } else if (event.key === "Enter" && isBrowsing) {
      event.preventDefault();
      pick(select);
    } else if (event.key !== "Tab" && event.key !== "Shift") {
      const opensMenu = event.key === " " || event.key === "Enter" || event.key === "F4" || event.altKey;
      isBrowsing = !opensMenu;
    }
  }

  function reset(select: HTMLSelectElement): void {
    isBrowsing = false;
    select.value = value;
  }

  /** The menu goes back to `value` at once, and shows the pick only when that is accepted. */
  function pick(select: HTMLSelectElement): void {
    const picked = select.value;
    reset(select);
    if (picked !== value) onpick(picked);
  }
</script>

<select
  {id}
  aria-label={label}
  {value}
  onkeydown={press}
  onpointerdown={() => (isBrowsing = false)}
  onchange={(event) => isBrowsing || pick(event.currentTarget)}
  onblur={(event) => isBrowsing && pick(event.currentTarget)}
>
  {#each options as [option, words] (option)}<option value={option}>{words}</option>{/each}
</select>
