<script lang="ts">
  import { call } from "../lib/api";
  import type { Finding } from "../lib/bindings";
  import { day } from "../lib/format";
  import { say, t } from "../lib/i18n.svelte";
  import { session } from "../lib/session.svelte";
  import Dialog from "./Dialog.svelte";
  import KeyLink from "./KeyLink.svelte";
  import NamedLinks from "./NamedLinks.svelte";
  import Notice from "./Notice.svelte";

  const { finding, linked = false }: { finding: Finding; linked?: boolean } = $props();
  const key = $derived({ rule: finding.rule, subject: finding.subject, detail: finding.detail });
  const { subject, field } = $derived(finding);
  const isDevice = $derived(subject.kind === "siren" || subject.kind === "pager");
  let waiving = $state(false);
  let reason = $state("");

  async function waive(): Promise<void> {
    waiving = false;
    await session.act(call("waive", { keys: [key], reason }));
  }
</script>

<Notice tone={finding.waiver ? "info" : finding.severity}>
  <p>
    {#if linked}
      {#if isDevice}<NamedLinks keys={[subject]} {field} withKind />{:else}<KeyLink
          key={subject}
          {field}
          withKind
        />{/if}:
    {/if}
    {say(finding.message)}
  </p>
  {#if finding.waiver}
    {@const { by, on, reason } = finding.waiver}
    <p>{t("ui-waived", { by, on: day(on), reason })}</p>
  {:else if finding.lapsed_waiver}
    {@const { by, on, reason, why } = finding.lapsed_waiver}
    <p class="muted">{t("waiver-lapsed", { by, on: day(on), reason, why: t(`lapse-${why}`) })}</p>
  {/if}
  <fieldset class="row" disabled={session.readOnly}>
    {#if finding.waiver}
      <button class="link" onclick={() => session.act(call("delete", { keys: [{ kind: "waiver", key }] }))}>
        {t("ui-unwaive")}
      </button>
    {:else}
      {#if finding.fix}
        <button class="fix" onclick={() => session.act(call("fix", { keys: [key] }))}>{say(finding.fix)}</button>
      {/if}
      {#if finding.waivable}<button class="link" onclick={() => (waiving = true)}>{t("ui-waive")}</button>{/if}
    {/if}
    <small class="muted">{t(`rule-${finding.rule}`)} · {say(finding.source)}</small>
  </fieldset>
</Notice>

{#if waiving}
  <Dialog
    title={t("ui-waive-title")}
    action={t("ui-waive-action")}
    disabled={!reason.trim()}
    onsubmit={waive}
    onclose={() => (waiving = false)}
  >
    <p>{say(finding.message)}</p>
    <label class="labelled"><span>{t("field-reason")}</span><input bind:value={reason} /></label>
  </Dialog>
{/if}

<style>
  .fix {
    white-space: normal;
    text-align: left;
  }
</style>
