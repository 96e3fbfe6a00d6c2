<!-- What a written file does not set. -->
<script lang="ts">
  import Notice from "../../components/Notice.svelte";
  import type { ByHand } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";

  const { items }: { items: ByHand[] } = $props();
</script>

{#if items.length}
  <Notice tone="warning">
    <p><strong>{t("makers-file-by-hand")}</strong></p>
    <ul class="plain">
      {#each items as { label, value }, index (index)}<li>{say(label)}: <strong>{say(value)}</strong></li>{/each}
    </ul>
  </Notice>
{/if}
