<!-- Addresses from the imported list that become areas when the plan is completed. -->
<script lang="ts">
  import type { ListedArea } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import type { InputProps } from "./forms";

  const { id, record }: InputProps<{ listed_areas: ListedArea[] }> = $props();
</script>

<div class="row">
  <span>{t("listed-areas-waiting", { count: record.listed_areas?.length ?? 0 })}</span>
  <button {id} onclick={() => navigation.go("setup")}>{t("setup-complete")} …</button>
</div>
