<script lang="ts">
  import type { AppError } from "../lib/bindings";
  import { say } from "../lib/i18n.svelte";
  import Notice from "./Notice.svelte";

  const { error }: { error: AppError | null | undefined } = $props();
</script>

{#if error}
  <Notice tone="error">
    <p>{say(error.text)}</p>
    {#if error.advice}<p>{say(error.advice)}</p>{/if}
  </Notice>
{/if}
