<script lang="ts">
  import { t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { help } from "./help.svelte";
</script>

<button title={t("help-key")} aria-keyshortcuts="F1" onclick={() => help.openGuide()}>
  <Icon.Help />{t("help-title")}
</button>
