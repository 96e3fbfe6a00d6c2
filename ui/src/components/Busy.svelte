<script lang="ts">
  import { t } from "../lib/i18n.svelte";

  const { label, done, total, oncancel }: { label: string; done?: number; total?: number; oncancel?: () => void } =
    $props();
</script>

<div class="row" role="status">
  {#if total}<progress aria-label={label} value={done} max={total}></progress>{:else}<progress aria-label={label}
    ></progress>{/if}
  <span>{label}</span>
  {#if oncancel}<button onclick={oncancel}>{t("ui-cancel")}</button>{/if}
</div>
