<script lang="ts">
  import Chooser from "../components/Chooser.svelte";
  import { call } from "../lib/api";
  import { locale, say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { navigation } from "../lib/navigation.svelte";

  const { onclose }: { onclose: () => void } = $props();
  let typed = $state("");
  const found = live(() => (typed.trim() ? call("search", { typed, language: locale.language }) : undefined));
</script>

<Chooser
  title={t("ui-search")}
  hint={t("ui-search-hint")}
  bind:typed
  found={found.value}
  isSearching={found.isAsking}
  onpick={({ key }) => navigation.reveal(key)}
  {onclose}
>
  {#snippet row({ key, cells })}
    <span class="muted">{t(`kind-${key.kind}`)}</span>{cells.map(say).filter(Boolean).join(" · ")}
  {/snippet}
</Chooser>

<style>
  span {
    display: inline-block;
    width: 9em;
  }
</style>
