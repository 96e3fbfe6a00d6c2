<!-- What units' lists change, in plain words, with the choices about those who are new, have left or share a name. -->
<script lang="ts">
  import More from "../components/More.svelte";
  import Select from "../components/Select.svelte";
  import type { ImportOptions, ImportSummary, MemberQuestion } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { offeredPagerText } from "./tables";

  let { summary, options = $bindable() }: { summary: ImportSummary; options: ImportOptions } = $props();

  const changed = $derived(summary.units.filter(({ changes }) => changes.length));
  const unchanged = $derived(summary.units.filter(({ changes }) => !changes.length).map(({ unit }) => unit));
  const leavers = $derived(summary.questions.filter((question) => question.case === "left"));

  /** Undefined while a question about namesakes is open. */
  function answerTo({ id, answer, is_open }: MemberQuestion): string | null | undefined {
    return id in options.members || is_open ? options.members[id] : answer;
  }

  function answer({ id }: MemberQuestion, pager: string | null | undefined): void {
    if (pager !== undefined) options = { ...options, members: { ...options.members, [id]: pager } };
  }

  function takeAllBack(): void {
    for (const question of leavers) answer(question, question.id);
  }

  function choices({ case: kind, pagers, spares }: MemberQuestion): [string | null | undefined, string][] {
    if (kind === "new")
      return [
        [null, t("members-no-pager-yet")],
        ...pagers.map((pager): [string, string] => [pager.id, offeredPagerText(pager)]),
      ];
    const theirs = pagers.map(({ id, profiles }): [string, string] => [id, `${id} (${profiles.join(", ")})`]);
    const anew = spares.map((spare): [string, string] => [
      spare.id,
      t("members-another-person", { pager: offeredPagerText(spare) }),
    ]);
    return [[undefined, t("ui-choose")], ...theirs, ...anew, [null, t("members-leave-row-out")]];
  }
</script>

{#if summary.open_questions}<p class="error">{t("members-open", { count: summary.open_questions })}</p>{/if}
<More items={changed} step={50}>
  {#snippet children(shown)}
    {#each shown as { unit, changes }, index (index)}
      <section class="card stack tight" aria-label={unit}>
        <details>
          <summary><strong>{unit}:</strong> {say(changes.map(({ what }) => what))}</summary>
          {#each changes as { what, who }, at (at)}<p>
              <span class="muted">{say(what)}:</span>
              {who.join(", ")}
            </p>{/each}
        </details>
        {#each summary.questions.filter((question) => question.unit === unit) as question, at (at)}
          {@const { id, holder, row } = question}
          {#if question.case === "left"}
            <label class="check">
              <input
                type="checkbox"
                bind:checked={() => !!answerTo(question), (isTaken) => answer(question, isTaken ? id : null)}
              />{holder ? t("members-take-back-from", { id, holder }) : t("members-take-back", { id })}
            </label>
          {:else}
            <Select
              label={question.case === "new"
                ? t("members-spare-for", { holder: holder ?? "" })
                : t("members-which", { holder: holder ?? "", row: row ?? "" })}
              bind:value={() => answerTo(question), (pager) => answer(question, pager)}
              options={choices(question)}
            />
          {/if}
        {/each}
      </section>
    {/each}
  {/snippet}
</More>
{#if leavers.length > 1}
  <button onclick={takeAllBack}>{t("members-take-all-back", { count: leavers.length })}</button>
{/if}
{#if unchanged.length}<p class="muted">{t("members-unchanged", { units: unchanged })}</p>{/if}

<style>
  .card {
    padding-block: 6px;
  }
  summary {
    color: inherit;
  }
  .card > :global(.labelled) {
    flex-flow: row wrap;
    align-items: center;
    gap: 8px;
  }
</style>
