<!-- A value in a list, with the button that takes it out. -->
<script lang="ts">
  import { t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";

  const { name, onremove }: { name: string; onremove: () => unknown } = $props();
</script>

<span class="chip">
  {name}<button type="button" class="icon" aria-label={t("ui-remove", { name })} onclick={onremove}>
    <Icon.Close />
  </button>
</span>
