<script lang="ts">
  import type { AppError } from "../lib/bindings";
  import { say, t, unsaidDetails } from "../lib/i18n.svelte";
  import Notice from "./Notice.svelte";

  const { error }: { error: AppError | null | undefined } = $props();
  const details = $derived(error ? unsaidDetails(error.text) : []);
</script>

{#if error}
  <Notice tone="error">
    <p>{say(error.text)}</p>
    {#if error.advice}<p>{say(error.advice)}</p>{/if}
    {#if details.length}
      <details>
        <summary>{t("ui-technical-details")}</summary>
        <p lang="en">{details.join("; ")}</p>
      </details>
    {/if}
  </Notice>
{/if}
