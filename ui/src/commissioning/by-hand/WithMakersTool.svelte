<!-- A controller without a driver is set up through its maker's file if that is learned, and else by the sheet. -->
<script lang="ts">
  import type { CommissioningPath } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import FileSteps from "../makers-file/FileSteps.svelte";
  import ByHand from "./ByHand.svelte";
  import ControllerSerial from "./ControllerSerial.svelte";

  const { siren, path }: { siren: string; path: CommissioningPath | undefined } = $props();
  let prefersSheet = $state(false);
</script>

{#if path?.way?.by !== "file"}
  {#if path}<ByHand {siren} />{/if}
{:else if prefersSheet}
  <p><button class="link" onclick={() => (prefersSheet = false)}>{t("makers-file-use-file-instead")}</button></p>
  <ByHand {siren} />
{:else}
  <ControllerSerial {siren} />
  <FileSteps {siren} />
  <p><button class="link" onclick={() => (prefersSheet = true)}>{t("makers-file-use-sheet-instead")}</button></p>
{/if}
