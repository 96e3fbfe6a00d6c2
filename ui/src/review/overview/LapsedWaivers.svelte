<!-- Waivers that cover nothing any more, each with the reason why. -->
<script lang="ts">
  import KeyLink from "../../components/KeyLink.svelte";
  import Notice from "../../components/Notice.svelte";
  import { call } from "../../lib/api";
  import type { LapsedWaiver } from "../../lib/bindings";
  import { day } from "../../lib/format";
  import { knows, t } from "../../lib/i18n.svelte";
  import { session } from "../../lib/session.svelte";

  const { count, waivers }: { count: number; waivers: LapsedWaiver[] } = $props();

  function removeAll(): Promise<unknown> {
    return session.act(call("remove_lapsed_waivers", {}), (removed) => t("change-lapsed-removed", { count: removed }));
  }
</script>

<details>
  <summary>{t("lapsed-title", { count })}</summary>
  <div class="stack tight">
    {#each waivers as { rule, subject, reason, by, on, why }, index (index)}
      <Notice>
        <p><KeyLink key={subject} withKind />: {knows(`rule-${rule}`) ? t(`rule-${rule}`) : rule}</p>
        <p class="muted">{t("waiver-lapsed", { reason, by, on: day(on), why: t(`lapse-${why}`) })}</p>
      </Notice>
    {/each}
    <div class="row">
      <button disabled={session.readOnly} onclick={removeAll}>{t("lapsed-remove")}</button>
    </div>
  </div>
</details>
