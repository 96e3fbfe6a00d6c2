<!-- The dates and the note of a maintenance. The children are a hint below the dates. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { t } from "../lib/i18n.svelte";
  import TextField from "./TextField.svelte";

  interface Props {
    typed: { on: string; next: string; note: string };
    children?: Snippet;
  }
  let { typed = $bindable(), children }: Props = $props();
</script>

<div class="row">
  <TextField label={t("service-on")} bind:value={typed.on} />
  <TextField label={t("service-next")} hint={t("operation-date-example")} bind:value={typed.next} />
</div>
{#if children}<p class="muted">{@render children()}</p>{/if}
<TextField label={t("operation-note")} bind:value={typed.note} />
