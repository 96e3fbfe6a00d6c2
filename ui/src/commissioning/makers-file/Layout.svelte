<!-- What was found where in a maker's file, and what was not. -->
<script lang="ts">
  import Notice from "../../components/Notice.svelte";
  import type { LayoutView } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";

  const { layout }: { layout: LayoutView } = $props();
  const heading = $derived({ kind: t(`siren-kind-${layout.kind}`), examples: layout.examples.join(", ") });
</script>

<div class="layout stack tight">
  <p><strong>{t("makers-file-learned-from", { ...heading })}</strong></p>
  {#if layout.replaces_other_format}<Notice tone="warning">{t("makers-file-other-format")}</Notice>{/if}
  {#if layout.differences.length}
    <Notice tone="warning">
      <p>{t("makers-file-differences")}</p>
      {#each layout.differences as difference, index (index)}<p>{say(difference)}</p>{/each}
    </Notice>
  {/if}
  <dl>
    {#each layout.learned as { label, place, details }, index (index)}
      <dt>{say(label)}</dt>
      <dd>
        {place}
        {#each details as detail, position (position)}<br /><small class="muted">{say(detail)}</small>{/each}
      </dd>
    {/each}
  </dl>
  {#if layout.by_hand.length}
    <p>{t("makers-file-not-learned", { labels: layout.by_hand.map(({ label }) => say(label)).join(", ") })}</p>
  {/if}
</div>

<style>
  .layout {
    overflow-wrap: anywhere;
  }
  dl {
    display: grid;
    grid-template-columns: minmax(6em, 1fr) 3fr;
    gap: 4px 12px;
    margin: 0;
  }
  dd {
    margin: 0;
  }
</style>
