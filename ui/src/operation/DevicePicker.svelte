<script lang="ts">
  import RecordSelect from "../components/RecordSelect.svelte";
  import type { DeviceKey } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";

  let { device = $bindable() }: { device: DeviceKey | undefined } = $props();
</script>

{#each ["siren", "pager"] as const as kind (kind)}
  <label class="labelled">
    <span>{t(`kind-${kind}`)}</span>
    <RecordSelect
      {kind}
      value={device?.kind === kind ? device.device : null}
      onchange={(id) => (device = typeof id === "string" ? { kind, device: id } : undefined)}
    />
  </label>
{/each}
