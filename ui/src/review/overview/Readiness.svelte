<!-- The first screen of a district: how many sirens are ready, what to do next, and how far each place has come. -->
<script lang="ts">
  import { readinessTones } from "../../commissioning/readiness/tones";
  import OpenFaults from "../../operation/OpenFaults.svelte";
  import Overdue from "../../operation/Overdue.svelte";
  import Failure from "../../components/Failure.svelte";
  import Mark from "../../components/Mark.svelte";
  import More from "../../components/More.svelte";
  import { call } from "../../lib/api";
  import type { SirenProgress } from "../../lib/bindings";
  import { saveAs } from "../../lib/files";
  import { locale, say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import Conversion from "./Conversion.svelte";
  import FaultySirens from "./FaultySirens.svelte";
  import NextSteps from "./NextSteps.svelte";
  import { order } from "./order.svelte";
  import PeopleReached from "./PeopleReached.svelte";
  import { listSirens, readinessStates } from "./states";

  type Counts = (siren: SirenProgress) => unknown;
  const FIRST_STEPS = ["group", "sender", "whitelist", "area", "parameter-set", "siren"] as const;
  const fetched = live(() => call(order.isByReach ? "overview_by_reach" : "overview", {}));
  const overview = $derived(fetched.value);

  function print(): Promise<unknown> {
    return saveAs(`${t("pdf-district")}.pdf`, (path) =>
      call("report", { subject: "district", language: locale.language, path }),
    );
  }

  /** Opens the list behind a figure. */
  function list(label: string, counts: Counts): void {
    const ids = overview?.sirens.filter(counts).map(({ id }) => id);
    listSirens(label, ids ?? []);
  }

  function listIn(place: string | null, label: string, counts: Counts): void {
    list(`${place ?? t("review-no-municipality")}: ${label}`, (siren) => siren.municipality === place && counts(siren));
  }
</script>

{#snippet figure(value: number | undefined, label: string, counts: Counts, place: string | null)}
  <td class="figure">
    {#if value}
      <button class="link" onclick={() => listIn(place, label, counts)}>{value}</button>
    {:else}
      <span class="muted">–</span>
    {/if}
  </td>
{/snippet}

<section class="page stack">
  <Failure error={fetched.error} />
  <div class="pointers"><OpenFaults bare /><Overdue /></div>
  {#if overview?.missing}
    {@const next = FIRST_STEPS.findIndex((step) => step === overview.missing)}
    <div class="card stack">
      <h2>{t("guide-title")}</h2>
      {#each FIRST_STEPS as step, index (step)}
        <div class="row">
          <Mark tone={index < next ? "good" : "open"} />
          <button class="step" class:primary={index === next} onclick={() => navigation.go(step)}>
            {t(`tab-${step}`)}
          </button>
          <span class="grow muted">{t(`about-${step}`)}</span>
        </div>
      {/each}
      <p>{t("guide-import")} <button class="link" onclick={() => navigation.go("setup")}>{t("tab-setup")}</button></p>
    </div>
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
      <button onclick={print}>{t("ui-pdf", { name: t("pdf-district") })}</button>
    </div>
    {#if overview.people}<p class="muted limits">{overview.people.notes.map(say).join(" ")}</p>{/if}
    <div class="tiles">
      {#each readinessStates as state (state)}
        {@const label = t(`readiness-${state}`)}
        {@const count = overview.total.readiness[state] ?? 0}
        <button class="card" disabled={!count} onclick={() => list(label, (siren) => siren.readiness === state)}>
          <strong>{count}</strong>
          {#if count}
            <span aria-hidden="true"><Mark tone={readinessTones[state]} /></span>
          {/if}
          {label}
        </button>
      {/each}
    </div>
    <NextSteps steps={overview.next} />
    <FaultySirens sirens={overview.faulty} />
  {/if}
  {#if overview?.municipalities.length}
    <More items={overview.municipalities}>
      {#snippet children(shown)}
        <table>
          <thead>
            <tr>
              <th>{t("review-municipality")}</th>
              {#each readinessStates as state (state)}
                <th class="figure">{t(`readiness-${state}`)}</th>
              {/each}
              <th class="figure">{t("review-errors")}</th>
              <th class="figure">{t("review-warnings")}</th>
            </tr>
          </thead>
          <tbody>
            {#each shown as { name, readiness, errors, warnings } (name)}
              <tr>
                <th scope="row">{name ?? t("review-no-municipality")}</th>
                {#each readinessStates as state (state)}
                  {@render figure(
                    readiness[state],
                    t(`readiness-${state}`),
                    (siren) => siren.readiness === state,
                    name,
                  )}
                {/each}
                {@render figure(errors, t("review-errors"), (siren) => siren.errors, name)}
                {@render figure(warnings, t("review-warnings"), (siren) => siren.warnings, name)}
              </tr>
            {/each}
          </tbody>
        </table>
      {/snippet}
    </More>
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
  }
  .step {
    width: 11em;
  }
  td .link {
    min-width: 24px;
    text-align: right;
  }
</style>
