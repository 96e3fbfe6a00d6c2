<!-- What the plan would gain and lose by taking a controller's parameters. -->
<script lang="ts">
  import Dialog from "../../components/Dialog.svelte";
  import Notice from "../../components/Notice.svelte";
  import type { Adoption } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import Comparisons from "./Comparisons.svelte";

  const { adoption, onsubmit, onclose }: { adoption: Adoption; onsubmit: () => void; onclose: () => void } = $props();
</script>

<Dialog title={t("adopt-title")} action={t("adopt-confirm")} {onsubmit} {onclose}>
  {#if adoption.losses.length}
    <Notice tone="error">
      <p><strong>{t("adopt-losses")}</strong></p>
      {#each adoption.losses as { message }, index (index)}<p>{say(message)}</p>{/each}
    </Notice>
  {/if}
  <p>{t("adopt-changes")}</p>
  <Comparisons lines={adoption.changes} before={t("adopt-before")} after={t("adopt-after")} />
</Dialog>
