<!-- What an erasure has done, and where something stays. -->
<script lang="ts">
  import Notice from "../components/Notice.svelte";
  import type { Erased } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import ErasurePlaces from "./ErasurePlaces.svelte";

  const { erased }: { erased: Erased } = $props();
</script>

{#each erased.failures as failure, index (index)}
  <Notice tone="error">{say(failure)}</Notice>
{:else}
  <Notice tone={erased.stays.length ? "info" : "good"}>{t("erase-done", { stays: erased.stays.length })}</Notice>
{/each}
{#if erased.stays.length}<ErasurePlaces places={erased.stays} withRecords />{/if}
{#each erased.notes as note, index (index)}<p class="muted">{say(note)}</p>{/each}
