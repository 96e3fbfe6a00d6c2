<!-- Asks for the group of rows that name none. It may be one that the district does not have yet. -->
<script lang="ts">
  import { onDestroy } from "svelte";
  import IdentityField from "../components/IdentityField.svelte";
  import { call } from "../lib/api";
  import { bareKey } from "../lib/format";
  import { t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";

  let { gssi = $bindable(), isTyping = $bindable() }: { gssi: number | null; isTyping: boolean } = $props();

  /** Each number means reading the table again, so the digits on the way to it are not sent. */
  const PAUSE_MS = 300;

  const groups = live(() => call("menu", { kind: "group" }));
  let entered = $state(gssi);
  let timer: ReturnType<typeof setTimeout> | undefined;

  function enter(number: number | null): void {
    entered = number;
    isTyping = true;
    clearTimeout(timer);
    timer = setTimeout(() => {
      gssi = entered;
      isTyping = false;
    }, PAUSE_MS);
  }

  onDestroy(() => {
    clearTimeout(timer);
    isTyping = false;
  });
</script>

<div class="card row bottom">
  <IdentityField kind="gssi" label={t("column-gssi")} bind:value={() => entered, enter} />
  {#each groups.value ?? [] as { key, label } (label)}
    <button onclick={() => enter(Number(bareKey(key)))}>{label}</button>
  {/each}
  <p class="grow muted">{t("import-gssi-hint")}</p>
</div>
