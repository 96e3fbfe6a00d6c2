<!-- What only the district knows, beside a preview of what the answers would add. -->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import Notice from "../../components/Notice.svelte";
  import ChangePreview from "../../exchange/ChangePreview.svelte";
  import Terms from "../../help/Terms.svelte";
  import { call } from "../../lib/api";
  import type { CompletionQuestion, QuestionTopic, Text, TypedAnswer } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import { Task } from "../../lib/task.svelte";
  import AddressColumns from "./AddressColumns.svelte";
  import { setupDraft } from "./draft.svelte";

  interface Props {
    /** Those that are open while nothing is answered. */
    questions: CompletionQuestion[];
    /** Gets the notes of the completion, which the completed plan no longer gives. */
    ondone: (notes: Text[]) => void;
  }
  const { questions, ondone }: Props = $props();
  const uid = $props.id();
  /** The questions that are answered from a menu: what their labels' ids start with, and the answers. */
  const MENUS: Partial<Record<QuestionTopic, [string, string[]]>> = {
    status: ["siren-status", ["in-service", "installed", "planned"]],
    triggering: ["triggering", ["digital", "parallel", "analogue", "by-issi"]],
    "mowas-sirens": ["mowas-sirens", ["all", "none"]],
  };
  const task = new Task();
  const { typed } = setupDraft();
  const keyOf = ({ topic, municipality }: CompletionQuestion): string => `${topic} ${municipality ?? ""}`;

  const answers: TypedAnswer[] = $derived(
    questions.map((question) => ({
      topic: question.topic,
      municipality: question.municipality,
      typed: typed.get(keyOf(question)) ?? "",
    })),
  );
  const preview = live(() => call("preview_completion", { answers }));
  const summary = $derived(preview.value);
  const isReady = $derived(summary?.questions.length === 0);

  /** One answer can make another needless, as having no MoWaS siren does MoWaS's ISSIs. */
  function isNeedless(question: CompletionQuestion): boolean {
    if (!summary || typed.has(keyOf(question))) return false;
    return ![...summary.questions, ...summary.optional_questions].some((open) => keyOf(open) === keyOf(question));
  }

  function labelOf({ topic, municipality }: CompletionQuestion): string {
    const label = t(`question-${topic}`);
    return municipality ? `${label}: ${municipality}` : label;
  }

  async function complete(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    // The parent takes this component away as soon as the district has changed.
    const finish = ondone;
    const done = await task.run("complete", { answers });
    if (!done?.applied) return;
    typed.clear();
    finish(done.notes);
    session.message = { words: t("complete-done", { added: done.added, changed: done.changed }) };
  }
</script>

<p class="muted">{t("setup-questions-hint")}</p>
<form class="columns" onsubmit={complete}>
  {#if questions.length}
    <div class="stack">
      {#each questions as question, index (keyOf(question))}
        {@const key = keyOf(question)}
        {@const answer = typed.get(key) ?? ""}
        {@const menu = MENUS[question.topic]}
        {@const id = `${uid}-${index}`}
        <div class="stack tight" class:needless={isNeedless(question)}>
          <label for={id}><strong><Terms text={labelOf(question)} /></strong></label>
          <small id="{id}-about" class="muted"><Terms text={say(question.text)} /></small>
          {#if question.topic === "address-column"}
            <AddressColumns {id} columns={question.columns} bind:answer={() => answer, (it) => typed.set(key, it)} />
          {:else if menu}
            <select {id} aria-describedby="{id}-about" bind:value={() => answer, (it) => typed.set(key, it)}>
              <option value="">–</option>
              {#each menu[1] as code (code)}<option value={code}>{t(`${menu[0]}-${code}`)}</option>{/each}
            </select>
          {:else}
            <input
              {id}
              aria-describedby="{id}-about"
              class:wide={question.topic === "mowas"}
              placeholder={question.topic === "mowas" ? t("setup-mowas-placeholder") : undefined}
              bind:value={() => answer, (it) => typed.set(key, it)}
            />
          {/if}
        </div>
      {/each}
    </div>
  {/if}
  <div class="card stack">
    <h2>{t("setup-additions")}</h2>
    <Failure error={preview.error ?? task.error} />
    {#if summary && !isReady}
      <p role="status">{t("setup-open-questions", { count: summary.questions.length })}</p>
    {:else if summary}
      <table>
        <tbody>
          {#each summary.kinds as { kind, added, changed } (kind)}
            <tr>
              <th scope="row">{t(`tab-${kind}`)}</th>
              <td>{t("complete-tally", { added, changed })}</td>
            </tr>
          {/each}
        </tbody>
      </table>
      {#each summary.notes as note, index (index)}<Notice tone="warning">{say(note)}</Notice>{/each}
    {/if}
    <button class="primary" disabled={!isReady || task.running || session.readOnly}>{t("setup-complete")}</button>
  </div>
</form>
{#if summary?.changes.length}
  <details>
    <summary>{t("setup-details")}</summary>
    <ChangePreview changes={summary.changes} />
  </details>
{/if}

<style>
  input,
  select {
    width: 12em;
  }
  select {
    min-width: max-content;
  }
  .wide {
    width: 100%;
  }
  .needless {
    display: none;
  }
</style>
