<!-- Asks for the group of rows that name none. It may be one that the district does not have yet. -->
<script lang="ts">
  import { onDestroy } from "svelte";
  import { call } from "../lib/api";
  import { bareKey } from "../lib/format";
  import { t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";

  let { gssi = $bindable(), isTyping = $bindable() }: { gssi: number | null; isTyping: boolean } = $props();

  const HIGHEST_GSSI = 16_777_214;
  /** Each number means reading the table again, so the digits on the way to it are not sent. */
  const PAUSE_MS = 300;

  const groups = live(() => call("menu", { kind: "group" }));
  let typed = $state(String(gssi ?? ""));
  let timer: ReturnType<typeof setTimeout> | undefined;
  const number = $derived(gssiIn(typed));

  function gssiIn(text: string): number | null {
    const digits = text.replace(/[\s.]/g, "");
    const value = /^\d+$/.test(digits) ? Number(digits) : 0;
    return value >= 1 && value <= HIGHEST_GSSI ? value : null;
  }

  function enter(text: string): void {
    typed = text;
    isTyping = true;
    clearTimeout(timer);
    timer = setTimeout(() => {
      gssi = number;
      isTyping = false;
    }, PAUSE_MS);
  }

  onDestroy(() => {
    clearTimeout(timer);
    isTyping = false;
  });
</script>

<div class="card row bottom">
  <label class="labelled">
    <span>{t("column-gssi")}</span>
    <input inputmode="numeric" aria-invalid={typed !== "" && number === null} bind:value={() => typed, enter} />
  </label>
  {#each groups.value ?? [] as { key, label } (label)}
    <button onclick={() => enter(String(bareKey(key)))}>{label}</button>
  {/each}
  {#if typed !== "" && number === null}
    <p class="grow error">{t("import-gssi-range", { highest: HIGHEST_GSSI })}</p>
  {:else}
    <p class="grow muted">{t("import-gssi-hint")}</p>
  {/if}
</div>
