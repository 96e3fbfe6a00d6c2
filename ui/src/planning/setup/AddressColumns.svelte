<!-- Says which of some kept columns hold the sirens' addresses, or that none does. -->
<script lang="ts">
  import { t } from "../../lib/i18n.svelte";

  interface Props {
    id: string;
    columns: string[];
    /** One heading on each line, "none", or nothing while the question is open. */
    answer: string;
  }
  let { id, columns, answer = $bindable() }: Props = $props();
  const chosen = $derived(answer.split("\n"));

  function choose(heading: string, isChosen: boolean): void {
    answer = columns.filter((column) => (column === heading ? isChosen : chosen.includes(column))).join("\n");
  }
</script>

<div {id} class="stack tight" role="group" aria-label={t("question-address-column")} aria-describedby="{id}-about">
  {#each columns as heading (heading)}
    <label class="check">
      <input type="checkbox" bind:checked={() => chosen.includes(heading), (is) => choose(heading, is)} />
      {heading}
    </label>
  {/each}
  <label class="check">
    <input type="checkbox" bind:checked={() => answer === "none", (isNone) => (answer = isNone ? "none" : "")} />
    {t("address-column-none")}
  </label>
</div>
