<!-- One sheet of a blank form. It is a single stop for Tab, and the arrows move within it. -->
<script lang="ts">
  import type { ShownCell, ShownSheet } from "../../lib/bindings";

  interface Props {
    sheet: ShownSheet;
    /** The name of the cell that the picked field goes into. */
    target: string | undefined;
    onpick: (cell: ShownCell) => void;
  }
  const { sheet, target, onpick }: Props = $props();
  let table = $state<HTMLElement>();
  let visited = $state<string>();
  const cells = $derived(sheet.rows.flat());
  const stop = $derived(cells.find(({ name }) => name === visited) ?? cells[0]);

  /** Returns the cell that covers a place, which may be a merged one from above or from the left. */
  function cellAt(row: number, column: number): ShownCell | undefined {
    const reaching = sheet.rows
      .slice(0, row + 1)
      .flatMap((cells, top) => cells.filter(({ span }) => top + span[0] > row));
    return reaching.find((cell) => cell.column <= column && column < cell.column + cell.span[1]);
  }

  function move(event: KeyboardEvent, row: number, { column, span }: ShownCell): void {
    const steps: Partial<Record<string, [number, number]>> = {
      ArrowUp: [-1, 0],
      ArrowDown: [span[0], 0],
      ArrowLeft: [0, -1],
      ArrowRight: [0, span[1]],
    };
    const step = steps[event.key];
    if (!step) return;
    event.preventDefault();
    const next = cellAt(row + step[0], column + step[1]);
    if (next) table?.querySelectorAll("button")[cells.indexOf(next)]?.focus();
  }
</script>

<div class="sheet">
  <table bind:this={table}>
    <thead>
      <tr>
        <td></td>
        {#each sheet.columns as letter (letter)}<th>{letter}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each sheet.rows as ofRow, row (row)}
        <tr>
          <th scope="row">{row + 1}</th>
          {#each ofRow as cell (cell.name)}
            <td
              rowspan={cell.span[0]}
              colspan={cell.span[1]}
              class:field={cell.has_field}
              class:target={cell.name === target}
            >
              <button
                aria-label="{cell.name} {cell.text}"
                tabindex={cell === stop ? 0 : -1}
                onfocus={() => (visited = cell.name)}
                onkeydown={(event) => move(event, row, cell)}
                onclick={() => onpick(cell)}
              >
                {cell.text}
              </button>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .sheet {
    flex: 1;
    min-height: 120px;
    overflow: auto;
  }
  table {
    width: max-content;
  }
  th,
  td {
    padding: 0;
    border: 1px solid var(--line);
  }
  th {
    position: static;
    padding: 2px 8px;
    background: var(--shade);
    text-align: center;
  }
  button {
    display: block;
    width: 100%;
    min-width: 7em;
    min-height: 28px;
    padding: 2px 6px;
    border: 0;
    border-radius: 0;
    background: none;
    text-align: left;
    white-space: pre-line;
    outline-offset: -2px;
  }
  td[colspan="1"] button {
    max-width: 18em;
  }
  .field {
    background: var(--shade);
  }
  .field button {
    color: var(--accent);
    font-weight: 600;
  }
  .target {
    box-shadow: inset 0 0 0 2px var(--accent);
  }
</style>
