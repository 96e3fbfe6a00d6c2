<!-- The two ways to a district's first siren: from a list, or record by record. -->
<script lang="ts">
  import Mark from "../../components/Mark.svelte";
  import type { RecordKind } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { navigation, type Tab } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";

  /** `missing` is the first kind of record that the district lacks. */
  const { missing }: { missing: RecordKind } = $props();
  const STEPS = ["group", "sender", "whitelist", "area", "parameter-set", "siren"] as const;
  const next = $derived(STEPS.findIndex((kind) => kind === missing));
  const needsScheme = $derived(Boolean(session.conventions?.may_define_scheme));
  const lacksScheme = $derived(needsScheme && !session.status?.district.scheme);
</script>

<div class="card stack">
  <h2>{t("first-from-list")}</h2>
  <p class="muted">{t("start-from-list-hint")}</p>
  <button class="primary" onclick={() => navigation.go("setup")}><Icon.Sheet />{t("start-from-list")}</button>
</div>
<div class="card stack">
  <h2>{t("guide-title", { count: STEPS.length + Number(needsScheme) })}</h2>
  {#if needsScheme}
    {@render step("district", t("first-scheme"), t("first-scheme-about"), !lacksScheme, lacksScheme)}
  {/if}
  {#each STEPS as kind, index (kind)}
    {@render step(kind, t(`tab-${kind}`), t(`about-${kind}`), index < next, index === next && !lacksScheme)}
  {/each}
</div>

{#snippet step(tab: Tab, label: string, about: string, isDone: boolean, isNext: boolean)}
  <div class="row">
    <Mark tone={isDone ? "good" : "open"} />
    <button class="step" aria-current={isNext && "step"} onclick={() => navigation.go(tab)}>{label}</button>
    <span class="grow muted">{about}</span>
  </div>
{/snippet}

<style>
  .step {
    width: 11em;
  }
  [aria-current="step"] {
    border-color: var(--accent);
    background: var(--accent-soft);
    font-weight: 600;
  }
</style>
