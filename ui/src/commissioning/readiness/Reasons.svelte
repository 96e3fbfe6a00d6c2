<!-- What was seen at a siren, when, and what to do about it. -->
<script lang="ts">
  import type { ReadinessReason } from "../../lib/bindings";
  import { day } from "../../lib/format";
  import { say, t } from "../../lib/i18n.svelte";

  const { reasons }: { reasons: ReadinessReason[] } = $props();
</script>

{#each reasons as { message, on, remedy }, index (index)}
  <p>
    {on ? t("readiness-reason-on", { on: day(on), message }) : say(message)}
    <br /><small>{t("readiness-remedy")}: {say(remedy)}</small>
  </p>
{/each}
