<!-- Raises the limit of a list that has more than it shows. -->
<script lang="ts">
  import { t } from "../lib/i18n.svelte";

  let { total, step, limit = $bindable() }: { total: number; step: number; limit: number } = $props();
</script>

{#if total > limit}
  <button class="link" onclick={() => (limit += step)}>{t("ui-more", { count: total - limit })}</button>
{/if}
