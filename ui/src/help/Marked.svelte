<!-- A text with the words of a search marked. -->
<script lang="ts">
  import { splitAtHits } from "./search";

  const { text, query = "" }: { text: string; query?: string } = $props();
</script>

{#each splitAtHits(text, query) as piece, index (index)}{#if index % 2}<mark>{piece}</mark>{:else}{piece}{/if}{/each}

<style>
  mark {
    border-radius: 2px;
    background: #ffe27a;
    color: #171c24;
  }
</style>
