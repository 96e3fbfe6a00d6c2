<!-- A pointer to the maintenance that is overdue, for the overview. -->
<script lang="ts">
  import Notice from "../components/Notice.svelte";
  import { call } from "../lib/api";
  import { t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { navigation } from "../lib/navigation.svelte";
  import { inDays } from "./outcomes";

  const due = live(() => call("due", { by: inDays(0) }));
  const count = $derived(due.value?.filter(({ overdue }) => overdue).length);
</script>

{#if count}
  <Notice>
    <button class="link" onclick={() => navigation.go("due")}>{t("due-overdue-count", { count })}</button>
  </Notice>
{/if}
