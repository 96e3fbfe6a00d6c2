<script lang="ts">
  import Select from "../../components/Select.svelte";
  import type { Basis } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";

  let { basis = $bindable() }: { basis: Basis } = $props();
</script>

<Select
  label={t("rehearsal-basis")}
  bind:value={basis}
  options={[
    ["plan", t("rehearsal-basis-plan")],
    ["held", t("rehearsal-basis-held")],
  ]}
/>
