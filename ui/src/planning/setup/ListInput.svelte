<script lang="ts">
  import PathInput from "../../components/PathInput.svelte";
  import { t } from "../../lib/i18n.svelte";

  let { path = $bindable() }: { path: string } = $props();
  const extensions = ["xlsx", "xlsm", "xls", "ods", "csv", "tsv", "txt", "json", "geojson", "kml", "gpx"];
</script>

<div class="stack tight">
  <PathInput label={t("setup-list")} bind:path {extensions} />
  <small class="muted">{t("setup-list-hint")}</small>
</div>
