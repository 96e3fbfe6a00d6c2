<!-- The two ways to a district's first siren: from a list, or record by record. -->
<script lang="ts">
  import Mark from "../../components/Mark.svelte";
  import type { RecordKind } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { navigation } from "../../lib/navigation.svelte";

  /** `missing` is the first kind of record that the district lacks. */
  const { missing }: { missing: RecordKind } = $props();
  const STEPS = ["group", "sender", "whitelist", "area", "parameter-set", "siren"] as const;
  const next = $derived(STEPS.findIndex((step) => step === missing));
</script>

<div class="card stack">
  <h2>{t("first-from-list")}</h2>
  <p class="muted">{t("start-from-list-hint")}</p>
  <button class="primary" onclick={() => navigation.go("setup")}><Icon.Sheet />{t("start-from-list")}</button>
</div>
<div class="card stack">
  <h2>{t("guide-title")}</h2>
  {#each STEPS as step, index (step)}
    <div class="row">
      <Mark tone={index < next ? "good" : "open"} />
      <button class="step" aria-current={index === next && "step"} onclick={() => navigation.go(step)}>
        {t(`tab-${step}`)}
      </button>
      <span class="grow muted">{t(`about-${step}`)}</span>
    </div>
  {/each}
</div>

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
