<!-- A journal entry. If it was withdrawn, it is struck through, with who did that and why. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Withdrawal } from "../lib/bindings";
  import { day } from "../lib/format";
  import { t } from "../lib/i18n.svelte";

  const { withdrawal, children }: { withdrawal: Withdrawal | null; children: Snippet } = $props();
</script>

{#if withdrawal}
  {@const { on, who, reason } = withdrawal}
  <s class="muted">{@render children()}</s><br />
  <span class="muted">
    {reason ? t("withdrawn-by-because", { day: day(on), who, reason }) : t("withdrawn-by", { day: day(on), who })}
  </span>
{:else}
  {@render children()}
{/if}
