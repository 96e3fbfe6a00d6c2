<!-- A pointer to the open faults for other screens; with `among`, only those of these sirens. -->
<script lang="ts">
  import Notice from "../components/Notice.svelte";
  import { call } from "../lib/api";
  import { t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { navigation } from "../lib/navigation.svelte";

  const MOST_NAMED = 12;
  const { among }: { among?: string[] } = $props();
  const all = live(() => call("open_faults", {}));
  const faults = $derived(
    all.value?.filter(({ kind, device }) => !among || (kind === "siren" && among.includes(device))) ?? [],
  );
  const ids = $derived([...new Set(faults.map(({ device }) => device))]);
</script>

{#if faults.length}
  <Notice tone="warning">
    <p>
      {t("faults-of-sirens", { ids: ids.length > MOST_NAMED ? [...ids.slice(0, MOST_NAMED), "…"] : ids })}
      <button class="link" onclick={() => navigation.go("faults")}>{t("faults-open")} ({faults.length})</button>
    </p>
  </Notice>
{/if}
