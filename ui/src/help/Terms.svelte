<!-- A text whose terms of the trade explain themselves. It adds no words and no tab stop; `TermTip` does the rest. -->
<script lang="ts">
  import { splitAtTerms } from "./terms";

  const { text }: { text: string } = $props();
</script>

<!-- The empty title keeps that of a surrounding button from covering the explanation. -->
{#each splitAtTerms(text) as { words, term }, index (index)}{#if term}<span data-term={term} title="">
      {words}
    </span>{:else}{words}{/if}{/each}

<style>
  span {
    text-decoration-line: underline;
    text-decoration-style: dotted;
    text-decoration-color: var(--edge);
    text-underline-offset: 3px;
  }
  span:not(:global(button *)) {
    cursor: help;
  }
</style>
