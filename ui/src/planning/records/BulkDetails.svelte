<!-- The fields of the site's form, for many sirens at once. -->
<script lang="ts">
  import type { SvelteMap } from "svelte/reactivity";
  import Failure from "../../components/Failure.svelte";
  import { call } from "../../lib/api";
  import { say, t } from "../../lib/i18n.svelte";
  import { answerTo } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import Labelled from "./Labelled.svelte";

  /** By the columns' ids. An empty text empties the field, and a column that is left out stays as each siren has it. */
  const { typed }: { typed: SvelteMap<string, string> } = $props();
  const uid = $props.id();
  const headings = answerTo(() => call("headings", { kind: "siren" }));
  const topics = $derived([...new Set(headings.value?.flatMap(({ topic }) => topic ?? []))]);

  function enter(column: string, text: string | undefined): void {
    if (text === undefined) typed.delete(column);
    else typed.set(column, text);
  }
</script>

<Failure error={headings.error} />
{#each topics as topic (topic)}
  <h3>{t(`site-topic-${topic}`)}</h3>
  {#each headings.value?.filter((heading) => heading.topic === topic) ?? [] as { id: column, label, options } (column)}
    {@const id = `${uid}-${column}`}
    {@const value = typed.get(column)}
    <div class="detail">
      <Labelled {id} label={say(label)}>
        {#if options.length}
          <select {id} value={value ?? ""} onchange={(event) => enter(column, event.currentTarget.value || undefined)}>
            <option value="">–</option>
            {#each options.map(say) as option (option)}<option value={option}>{option}</option>{/each}
          </select>
        {:else}
          <input
            {id}
            value={value ?? ""}
            oninput={(event) => enter(column, event.currentTarget.value.trim() ? event.currentTarget.value : undefined)}
          />
        {/if}
      </Labelled>
      {#if value}
        <strong class="check">{t("bulk-is-set")}</strong>
      {:else}
        <label class="check">
          <input
            type="checkbox"
            aria-label={t("bulk-empty-field", { label: say(label) })}
            disabled={session.readOnly}
            bind:checked={() => value === "", (ticked) => enter(column, ticked ? "" : undefined)}
          />
          {#if value === ""}<strong>{t("bulk-is-emptied")}</strong>{:else}{t("bulk-empty")}{/if}
        </label>
      {/if}
    </div>
    {#if column === "ags" && value !== undefined}<p class="muted">{t("table-ags-for-all")}</p>{/if}
  {/each}
{/each}

<style>
  .detail {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 8em;
    gap: 10px;
    align-items: start;
  }
  .check {
    min-height: 30px;
  }
</style>
