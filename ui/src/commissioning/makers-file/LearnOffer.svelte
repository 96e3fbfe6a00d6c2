<!-- Offers to learn the maker's file once a siren is proven. -->
<script lang="ts">
  import Notice from "../../components/Notice.svelte";
  import type { CommissioningPath } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import LearnDialog from "./LearnDialog.svelte";

  const { siren, path, isProven }: { siren: string; path: CommissioningPath | undefined; isProven: boolean } = $props();
  let isOpen = $state(false);
  const label = $derived(t(path?.way?.by === "file" ? "makers-file-learn-more" : "makers-file-learn"));
</script>

{#snippet button()}
  <div class="row"><button disabled={session.readOnly} onclick={() => (isOpen = true)}>{label}</button></div>
{/snippet}

{#if path?.offers_learning && ["manual", "bench", "report"].includes(navigation.tab)}
  <Notice>
    <p>{t("makers-file-offer")}</p>
    {@render button()}
  </Notice>
{:else if isProven && navigation.tab === "manual"}
  {@render button()}
{/if}
{#if isOpen}<LearnDialog {siren} onclose={() => (isOpen = false)} />{/if}
