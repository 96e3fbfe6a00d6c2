<!-- In the demo, stands in for a maker's tool that saves a controller's contents. -->
<script lang="ts">
  import { call } from "../../lib/api";
  import { saveAs } from "../../lib/files";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";

  const { siren }: { siren: string } = $props();
  const isDemo = live(() => call("is_demo", {}));

  function save(): void {
    const of = siren;
    void saveAs(t("makers-file-practice-name", { siren }), (path) => call("save_practice_file", { siren: of, path }));
  }
</script>

{#if isDemo.value}
  <p>
    <button type="button" onclick={save}>{t("makers-file-practice")}</button>
    <span class="muted">{t("makers-file-practice-hint")}</span>
  </p>
{/if}
