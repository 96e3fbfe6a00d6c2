<!-- Whether a siren is ready, with all that speaks against it. -->
<script lang="ts">
  import Notice from "../../components/Notice.svelte";
  import type { Readiness } from "../../lib/bindings";
  import { knows, say, t } from "../../lib/i18n.svelte";
  import Reasons from "./Reasons.svelte";

  const { readiness }: { readiness: Readiness } = $props();
  const { state, label, reasons, notes, last_news } = $derived(readiness);
  const meaning = $derived(`readiness-${state}-means`);
  const isDefect = $derived(state === "faulty" && !readiness.awaits_set_up);
  const tone = $derived(state === "ready" ? "good" : isDefect ? "error" : "info");
</script>

<Notice {tone} readiness={state}>
  <p><strong>{say(label)}</strong>{knows(meaning) ? `: ${t(meaning)}` : ""}</p>
  <Reasons {reasons} />
  {#if state !== "analogue"}<p>{say(last_news)}</p>{/if}
  {#if notes.length}
    <details>
      <summary>
        {t("readiness-notes", { count: notes.length })}:
        {[...new Set(notes.map(({ kind }) => t(`reason-${kind}`)))].join(", ")}
      </summary>
      <div class="stack tight"><Reasons reasons={notes} /></div>
    </details>
  {/if}
</Notice>
