<script lang="ts">
  import { t } from "../lib/i18n.svelte";

  interface Props {
    label: string;
    done?: number;
    /** Without it, the bar only shows that something goes on. */
    total?: number;
    oncancel?: () => void;
  }
  const { label, done, total, oncancel }: Props = $props();
</script>

<div class="row" role="status">
  {#if total}
    <progress aria-label={label} value={done} max={total}></progress>
  {:else}
    <progress aria-label={label}></progress>
  {/if}
  <span>{label}</span>
  {#if oncancel}<button onclick={oncancel}>{t("ui-cancel")}</button>{/if}
</div>
