<script lang="ts">
  import Notice from "../../components/Notice.svelte";
  import type { RunResult } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { session } from "../../lib/session.svelte";
  import Comparisons from "./Comparisons.svelte";

  const {
    report,
    onwrite,
    ondiscard,
    onadopt,
  }: { report: RunResult; onwrite: () => void; ondiscard: () => void; onadopt: () => void } = $props();
  const { model, serial, firmware } = $derived(report.device);
  const good = $derived(!report.error && (report.outcome === "verified" || report.outcome === "unchanged"));
  const written = $derived(report.outcome === "verified" && report.purpose !== "verify");
  const before = $derived(t(written ? "run-before" : "run-in-controller"));
  const after = $derived(t(written ? "run-now" : report.purpose === "restore" ? "run-in-backup" : "run-in-plan"));
</script>

<div class="card stack" {@attach (card) => card.scrollIntoView({ block: "nearest" })}>
  {#if report.outcome}
    <Notice tone={good ? "good" : "error"}>
      <h3>{say(report.summary)}</h3>
      {#each [report.error?.text, report.error?.advice, report.next_step].filter(Boolean) as text, index (index)}<p>
          {say(text)}
        </p>{/each}
    </Notice>
  {:else}
    <div class="row">
      <h3 class="grow">{t("run-changes", { count: report.differences.length })}</h3>
      <button onclick={ondiscard}>{t("ui-cancel")}</button>
      <button class="primary" onclick={onwrite} {@attach (button) => button.focus()}>
        {t(report.purpose === "restore" ? "run-write-backup" : "run-write")}
      </button>
    </div>
  {/if}
  <p class="muted">{t("run-device", { model, serial, firmware })}</p>
  {#if report.practice}<Notice tone="warning">{t("run-practice")}</Notice>{/if}
  {#each [...report.conditions.map( (condition) => t(`device-condition-${condition}`) ), ...report.notes.map(say)] as note (note)}<Notice
      tone="warning"
    >
      {note}
    </Notice>{/each}
  {#if report.remaining.length || report.differences.length}<Comparisons
      lines={report.remaining.length ? report.remaining : report.differences}
      {before}
      {after}
    />{/if}
  {#if report.unchanged.length}
    <details>
      <summary>{t("run-unchanged", { count: report.unchanged.length })}</summary><Comparisons
        lines={report.unchanged}
        {before}
        {after}
      />
    </details>
  {/if}
  {#if report.purpose === "verify" && !good}<button disabled={session.readOnly} onclick={onadopt}>
      {t("run-adopt")}
    </button>{/if}
</div>
