<!-- Which of a table's columns are shown, and in which order. -->
<script lang="ts">
  import { tick } from "svelte";
  import type { ListHeading } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import type { Layout } from "./layout.svelte";

  const { offered, layout }: { offered: ListHeading[]; layout: Layout } = $props();
  const shown = $derived(layout.shownOf(offered));
  const ids = $derived(shown.map(({ id }) => id));
  /** The first column is the record's key, which always stays. */
  const optional = $derived(offered.slice(1));
  const topics = $derived([...new Set(optional.map(({ topic }) => topic))]);

  function show(id: string, isShown: boolean): void {
    layout.change({ columns: isShown ? [...ids, id] : ids.filter((other) => other !== id) });
  }

  async function move(id: string, by: number, button: HTMLElement): Promise<void> {
    const [columns, place] = [ids.filter((other) => other !== id), ids.indexOf(id) + by];
    if (place < 1) return;
    columns.splice(place, 0, id);
    layout.change({ columns });
    // A row that is moved loses the focus, and the key may be pressed again.
    await tick();
    button.focus();
  }
</script>

<div class="panes">
  <div class="stack tight">
    {#each topics as topic (topic)}
      <fieldset>
        <legend class="muted">{t(topic ? `site-topic-${topic}` : "table-shown-columns")}</legend>
        {#each optional.filter((column) => column.topic === topic) as { id, label } (id)}
          <label class="check">
            <input
              type="checkbox"
              checked={ids.includes(id)}
              onchange={(event) => show(id, event.currentTarget.checked)}
            />
            {say(label)}
          </label>
        {/each}
      </fieldset>
    {/each}
  </div>
  <div role="group" aria-label={t("view-order")}>
    <p class="muted">{t("view-order")}</p>
    {#each shown.slice(1) as { id, label } (id)}
      {@const name = say(label)}
      <div class="place">
        <span class="grow">{name}</span>
        <button
          type="button"
          class="icon"
          aria-label={t("view-earlier", { name })}
          onclick={(event) => move(id, -1, event.currentTarget)}
        >
          ↑
        </button>
        <button
          type="button"
          class="icon"
          aria-label={t("view-later", { name })}
          onclick={(event) => move(id, 1, event.currentTarget)}
        >
          ↓
        </button>
      </div>
    {/each}
  </div>
</div>

<style>
  .panes {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 1fr);
    gap: 14px;
  }
  .panes > div {
    max-height: 44vh;
    overflow-y: auto;
  }
  fieldset {
    display: grid;
    flex: none;
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
  .place {
    display: flex;
    align-items: center;
  }
</style>
