<script lang="ts">
  import { call } from "../lib/api";
  import { saveAs } from "../lib/files";
  import { locale, t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";

  const { unit }: { unit: string } = $props();
  const print = () =>
    saveAs(`${t("pdf-unit-sheet")} ${unit}.pdf`, (path) =>
      call("report", { subject: { unit }, language: locale.language, path }),
    );
</script>

<button onclick={print}><Icon.Pdf />{t("ui-pdf", { name: t("pdf-unit-sheet") })}</button>
