<!-- Picks one district's municipalities from a larger file, and the layer that has them. -->
<script lang="ts">
  import Select from "../components/Select.svelte";
  import type { ImportOptions, SheetOutcome } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";

  let { layers, options = $bindable() }: { layers: SheetOutcome[]; options: ImportOptions } = $props();
</script>

<div class="row bottom">
  <label class="labelled">
    <span>{t("boundaries-key")}</span>
    <input
      inputmode="numeric"
      value={options.district_key ?? ""}
      onchange={(event) => (options = { ...options, district_key: event.currentTarget.value.trim() || null })}
    />
  </label>
  {#if layers.length}
    <Select
      label={t("boundaries-layer-label")}
      bind:value={() => layers.find(({ kind }) => kind)?.name ?? "", (sheet) => (options = { ...options, sheet })}
      options={layers.map(({ name }) => [name, name])}
    />
  {/if}
  <p class="grow muted">{t("boundaries-key-hint")}</p>
</div>
