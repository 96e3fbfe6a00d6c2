<!-- How the completed plan stands, and what to do next. -->
<script lang="ts">
  import More from "../../components/More.svelte";
  import Notice from "../../components/Notice.svelte";
  import { refusalText } from "../../exchange/tables";
  import { call } from "../../lib/api";
  import type { PlanOutcome, Text } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { setupDraft } from "./draft.svelte";

  const { outcome, notes }: { outcome: PlanOutcome; notes: Text[] } = $props();
  const { sirens, pagers, areas, errors, warnings } = $derived(outcome);
  const draft = setupDraft();
  const warntag = live(() => (sirens ? call("warntag", { basis: "plan" }) : undefined));

  async function programFirstSiren(): Promise<void> {
    const route = await call("route", { typed: "", only_open: true, limit: 1 });
    const [first] = route.items;
    if (first) navigation.select("siren", [{ kind: "siren", key: first.id }]);
    navigation.go("controller");
  }
</script>

<h2>{t("setup-contents", { sirens, pagers, areas })}</h2>
<Notice tone={errors ? "error" : "good"}>
  <p><strong>{errors ? t("setup-errors", { errors }) : t("setup-no-errors")}</strong></p>
  {#if warnings}<p>{t("setup-warnings", { warnings })}</p>{/if}
</Notice>
{#if draft.rejected?.refused_rows}
  <Notice tone="warning">
    <p><strong>{t("setup-rejected", { count: draft.rejected.refused_rows })}</strong></p>
    <More items={draft.rejected.refused} step={5}>
      {#snippet children(shown)}
        {#each shown as refusal, index (index)}<p>{refusalText(refusal)}</p>{/each}
      {/snippet}
    </More>
  </Notice>
{/if}
{#if warntag.value}
  <Notice tone={warntag.value.passed ? "good" : "warning"}>
    <p><strong>{t("setup-warntag")}</strong></p>
    <p>{say(warntag.value.summary)}</p>
  </Notice>
{/if}
{#each notes as note, index (index)}<Notice tone="warning">{say(note)}</Notice>{/each}
<div class="row">
  {#if sirens}
    <button class:primary={!errors} onclick={programFirstSiren}>
      <Icon.Commissioning />{t("setup-to-programming")}
    </button>
    <button onclick={() => navigation.go("handover")}><Icon.Write />{t("setup-to-handover")}</button>
  {/if}
  {#if errors || warnings}
    <button class:primary={errors > 0} onclick={() => navigation.go("findings")}>{t("setup-to-findings")}</button>
  {/if}
</div>
