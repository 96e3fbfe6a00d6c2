<!-- The first screen of a district: how many sirens are ready, what to do next, and how far each place has come. -->
<script lang="ts">
  import * as Icon from "../../lib/icons";
  import OpenFaults from "../../operation/OpenFaults.svelte";
  import Overdue from "../../operation/Overdue.svelte";
  import Failure from "../../components/Failure.svelte";
  import ReadinessMark from "../../components/ReadinessMark.svelte";
  import { call } from "../../lib/api";
  import type { ReadinessState } from "../../lib/bindings";
  import { saveAs } from "../../lib/files";
  import { locale, say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import Conversion from "./Conversion.svelte";
  import FaultySirens from "./FaultySirens.svelte";
  import FirstSteps from "./FirstSteps.svelte";
  import Municipalities from "./Municipalities.svelte";
  import NextSteps from "./NextSteps.svelte";
  import { order } from "./order.svelte";
  import PeopleReached from "./PeopleReached.svelte";
  import { listSirens, readinessStates } from "./states";

  const fetched = live(() => call(order.isByReach ? "overview_by_reach" : "overview", {}));
  const overview = $derived(fetched.value);

  function print(): Promise<unknown> {
    return saveAs(`${t("pdf-district")}.pdf`, (path) =>
      call("report", { subject: "district", language: locale.language, path }),
    );
  }

  function list(state: ReadinessState): void {
    const ids = overview?.sirens.filter(({ readiness }) => readiness === state).map(({ id }) => id);
    listSirens(t(`readiness-${state}`), ids ?? []);
  }
</script>

<section class="page stack">
  <Failure error={fetched.error} />
  <div class="pointers"><OpenFaults bare /><Overdue /></div>
  {#if overview?.missing}
    <FirstSteps missing={overview.missing} />
    {#if overview.pagers}
      <NextSteps steps={overview.next} />
    {/if}
  {:else if overview}
    <div class="row">
      <div class="grow">
        <h2>{t("review-sounding", { count: overview.sounding, sirens: overview.expected })}</h2>
        {#if overview.people}<PeopleReached people={overview.people} />{/if}
        <p class="muted">{t("review-sounding-hint")}</p>
      </div>
      <button onclick={print}><Icon.Pdf />{t("ui-pdf", { name: t("pdf-district") })}</button>
    </div>
    {#if overview.people}<p class="muted limits">{overview.people.notes.map(say).join(" ")}</p>{/if}
    <div class="tiles">
      {#each readinessStates as state (state)}
        {@const count = overview.total.readiness[state] ?? 0}
        <button class="card" disabled={!count} onclick={() => list(state)}>
          <strong>{count}</strong>
          {#if count}<ReadinessMark {state} />{/if}
          {t(`readiness-${state}`)}
        </button>
      {/each}
    </div>
    <div class="columns">
      <div class="stack">
        <NextSteps steps={overview.next} />
        <FaultySirens sirens={overview.faulty} />
      </div>
      <Municipalities municipalities={overview.municipalities} sirens={overview.sirens} />
    </div>
  {/if}
  {#if overview?.conversion.is_under_way}<Conversion conversion={overview.conversion} sirens={overview.sirens} />{/if}
</section>

<style>
  .pointers {
    display: grid;
    grid-template-columns: 1fr;
    grid-auto-flow: column;
    gap: 10px;
  }
  .pointers:not(:has(*)) {
    display: none;
  }
  .limits {
    margin-top: -12px;
    font-size: 0.85rem;
  }
  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(0, 1fr));
    gap: 10px;
  }
  .tiles button {
    padding: 8px 12px;
    border-color: var(--line);
    border-radius: 8px;
    color: var(--muted);
    text-align: left;
  }
  .tiles strong {
    display: block;
    color: var(--ink);
    font-size: 1.8rem;
    line-height: 1.2;
  }
  .columns {
    gap: 14px;
  }
</style>
