<script lang="ts">
  import Notice from "../../components/Notice.svelte";
  import type { RunResult } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { session } from "../../lib/session.svelte";
  import NextSteps from "../proof/NextSteps.svelte";
  import ReadinessNotice from "../readiness/ReadinessNotice.svelte";
  import Comparisons from "./Comparisons.svelte";

  const {
    result,
    onwrite,
    ondiscard,
    onadopt,
  }: { result: RunResult; onwrite: () => void; ondiscard: () => void; onadopt: () => void } = $props();
  const { model, serial, firmware } = $derived(result.device);
  const good = $derived(!result.error && (result.outcome === "verified" || result.outcome === "unchanged"));
  const isReady = $derived(result.proof?.readiness.state === "ready");
  const isBlank = $derived(!result.error && !!result.proof?.is_not_set_up);
  const tone = $derived.by(() => {
    if (good) return isReady ? "good" : "info";
    return isBlank ? "open" : "error";
  });
  const written = $derived(result.outcome === "verified" && result.purpose !== "verify");
  const before = $derived(t(written ? "run-before" : "run-in-controller"));
  const after = $derived(t(written ? "run-now" : result.purpose === "restore" ? "run-in-backup" : "run-in-plan"));
</script>

<div class="card stack" {@attach (card) => card.scrollIntoView({ block: "nearest" })}>
  {#if result.outcome}
    <Notice {tone}>
      <h3>{say(result.summary)}</h3>
      {#each [result.error?.text, result.error?.advice, result.next_step].filter(Boolean) as text, index (index)}<p>
          {say(text)}
        </p>{/each}
    </Notice>
    {#if result.proof && !isReady}
      <ReadinessNotice readiness={result.proof.readiness} />
      <NextSteps proof={result.proof} />
    {/if}
  {:else}
    <div class="row">
      <h3 class="grow">{t("run-changes", { count: result.differences.length })}</h3>
      <button onclick={ondiscard}>{t("ui-cancel")}</button>
      <button class="primary" onclick={onwrite} {@attach (button) => button.focus()}>
        {t(result.purpose === "restore" ? "run-write-backup" : "run-write")}
      </button>
    </div>
  {/if}
  <p class="muted">{t("run-device", { model, serial, firmware })}</p>
  {#if result.practice}<Notice tone="warning">{t("run-practice")}</Notice>{/if}
  {#each [...result.conditions.map( (condition) => t(`device-condition-${condition}`) ), ...result.notes.map(say)] as note (note)}<Notice
      tone="warning"
    >
      {note}
    </Notice>{/each}
  {#if result.remaining.length || result.differences.length}<Comparisons
      lines={result.remaining.length ? result.remaining : result.differences}
      {before}
      {after}
    />{/if}
  {#if result.unchanged.length}
    <details>
      <summary>{t("run-unchanged", { count: result.unchanged.length })}</summary><Comparisons
        lines={result.unchanged}
        {before}
        {after}
      />
    </details>
  {/if}
  {#if result.purpose === "verify" && !good && !result.practice && !isBlank}<button
      disabled={session.readOnly}
      onclick={onadopt}
    >
      {t("run-adopt")}
    </button>{/if}
</div>
