<script lang="ts">
  import RuleLink from "../help/RuleLink.svelte";
  import { call } from "../lib/api";
  import type { Finding, WaiverKey } from "../lib/bindings";
  import { day } from "../lib/format";
  import { say, t } from "../lib/i18n.svelte";
  import { session } from "../lib/session.svelte";
  import FixButton from "./FixButton.svelte";
  import KeyLink from "./KeyLink.svelte";
  import NamedLinks from "./NamedLinks.svelte";
  import Notice from "./Notice.svelte";
  import WaiveDialog from "./WaiveDialog.svelte";

  interface Props {
    finding: Finding;
    linked?: boolean;
    /** It is from before the last change, and is being checked again. */
    isOutdated?: boolean;
  }
  const { finding, linked = false, isOutdated = false }: Props = $props();
  const key = $derived({ rule: finding.rule, subject: finding.subject, detail: finding.detail });
  const { subject, field } = $derived(finding);
  const isDevice = $derived(subject.kind === "siren" || subject.kind === "pager");
  /** Held from the click on, since a new check can put another finding into this note's place. */
  let waiving = $state.raw<{ key: WaiverKey; about: string }>();

  function prepareFix() {
    const keys = [key];
    return { preview: () => call("preview_fix", { keys }), apply: () => session.act(call("fix", { keys })) };
  }
</script>

<Notice tone={finding.waiver ? "info" : finding.severity} {isOutdated}>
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
        <FixButton label={say(finding.fix)} prepare={prepareFix} />
      {/if}
      {#if finding.waivable}<button class="link" onclick={() => (waiving = { key, about: say(finding.message) })}>
          {t("ui-waive")}
        </button>{/if}
    {/if}
    <small class="muted"><RuleLink {finding} words={t(`rule-${finding.rule}`)} /> · {say(finding.source)}</small>
  </fieldset>
</Notice>

{#if waiving}
  {@const { key, about } = waiving}
  <WaiveDialog
    {about}
    waive={(reason) => call("waive", { keys: [key], reason })}
    onclose={() => (waiving = undefined)}
  />
{/if}
