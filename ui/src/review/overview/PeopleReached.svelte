<!-- How many people the ready sirens reach, below the overview's headline. -->
<script lang="ts">
  import type { PeopleReached } from "../../lib/bindings";
  import { grouped } from "../../lib/format";
  import { t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";

  const { people }: { people: PeopleReached } = $props();
  const { reached, population, percent } = $derived(people);
</script>

<h2>
  {t("coverage-today", { reached: grouped(reached), population: grouped(population), percent })}
  <button class="link" onclick={() => navigation.go("map")}>{t("coverage-who-not")}</button>
</h2>

<style>
  button {
    margin-left: 6px;
    font-size: 1rem;
    font-weight: normal;
  }
</style>
