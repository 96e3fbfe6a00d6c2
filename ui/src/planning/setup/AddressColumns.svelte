<!-- Says which of some kept columns hold the sirens' addresses, or that none does. -->
<script lang="ts">
  import { t } from "../../lib/i18n.svelte";

  interface Props {
    id: string;
    columns: string[];
    /** Gets one heading on each line, "none", or nothing while the question is open. */
    onanswer: (typed: string) => void;
  }
  const { id, columns, onanswer }: Props = $props();
  let chosen = $state<string[]>([]);
  let isNone = $state(false);

  function choose(heading: string, isChosen: boolean): void {
    chosen = columns.filter((column) => (column === heading ? isChosen : chosen.includes(column)));
    isNone = false;
    onanswer(chosen.join("\n"));
  }

  function chooseNone(isChosen: boolean): void {
    chosen = [];
    isNone = isChosen;
    onanswer(isChosen ? "none" : "");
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
    <input type="checkbox" bind:checked={() => isNone, chooseNone} />
    {t("address-column-none")}
  </label>
</div>
