<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import Mark from "../../components/Mark.svelte";
  import More from "../../components/More.svelte";
  import { call } from "../../lib/api";
  import type { SirenProgress } from "../../lib/bindings";
  import { saveAs } from "../../lib/files";
  import { locale, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { count, stages } from "./stages";

  const fetched = live(() => call("overview", {}));
  const overview = $derived(fetched.value);
  const steps = ["group", "sender", "whitelist", "area", "parameter-set", "siren"] as const;
  const print = () =>
    saveAs(`${t("pdf-district")}.pdf`, (path) =>
      call("report", { subject: "district", language: locale.language, path }),
    );

  /** Opens the list behind a figure. `place` is undefined for the whole district. */
  function list(label: string, counts: (siren: SirenProgress) => unknown, place?: string | null): void {
    const sirens =
      overview?.sirens.filter((siren) => counts(siren) && (place === undefined || siren.municipality === place)) ?? [];
    navigation.go("siren", {
      label: place ? `${place}: ${label}` : label,
      only: sirens.map(({ id }) => ({ kind: "siren", key: id })),
    });
  }
</script>

{#snippet figure(value: number, label: string, counts: (siren: SirenProgress) => unknown, place: string | null)}
  <td class="figure">
    {#if value}<button class="link" onclick={() => list(label, counts, place)}>{value}</button>{:else}<span
        class="muted"
      >
        0
      </span>{/if}
  </td>
{/snippet}

<section class="page stack">
  <Failure error={fetched.error} />
  {#if overview?.missing}
    {@const next = steps.findIndex((step) => step === overview.missing)}
    <div class="card stack">
      <h2>{t("guide-title")}</h2>
      {#each steps as step, index (step)}
        <div class="row">
          <Mark tone={index < next ? "good" : "open"} />
          <button class="step" class:primary={index === next} onclick={() => navigation.go(step)}>
            {t(`tab-${step}`)}
          </button>
          <span class="grow muted">{t(`about-${step}`)}</span>
        </div>
      {/each}
      <p>{t("guide-import")} <button class="link" onclick={() => navigation.go("import")}>{t("tab-import")}</button></p>
    </div>
  {:else if overview}
    <div class="tiles">
      {#each stages as stage (stage)}
        <button class="card" onclick={() => list(t(`stage-${stage}`), (siren) => siren.stages.includes(stage))}>
          <strong>{count(overview.total, stage)}</strong>{t(`stage-${stage}`)}
        </button>
      {/each}
    </div>
  {/if}
  {#if overview && (!overview.missing || overview.pagers)}
    <div class="row">
      <button onclick={() => navigation.go("findings")}>
        <Mark tone={overview.errors ? "error" : "good"} />
        {t("review-errors")}: {overview.errors}
      </button>
      <button onclick={() => navigation.go("findings")}>
        <Mark tone={overview.warnings ? "warning" : "good"} />
        {t("review-warnings")}: {overview.warnings}
      </button>
      <button onclick={() => navigation.go("work-list")}>
        {t("review-pagers-awaiting")}: {t("ui-count", { shown: overview.pagers_awaiting, all: overview.pagers })}
      </button>
      <span class="grow"></span>
      <button onclick={print}>{t("ui-pdf", { name: t("pdf-district") })}</button>
    </div>
  {/if}
  {#if overview?.municipalities.length}
    <More items={overview.municipalities}>
      {#snippet children(shown)}
        <table>
          <thead>
            <tr>
              <th>{t("review-municipality")}</th>{#each stages as stage (stage)}<th class="figure">
                  {t(`stage-${stage}`)}
                </th>{/each}
              <th class="figure">{t("review-errors")}</th><th class="figure">{t("review-warnings")}</th>
            </tr>
          </thead>
          <tbody>
            {#each shown as place (place.name)}
              <tr>
                <th scope="row">{place.name ?? t("review-no-municipality")}</th>
                {#each stages as stage (stage)}{@render figure(
                    count(place, stage),
                    t(`stage-${stage}`),
                    (siren) => siren.stages.includes(stage),
                    place.name,
                  )}{/each}
                {@render figure(place.errors, t("review-errors"), (siren) => siren.errors, place.name)}
                {@render figure(place.warnings, t("review-warnings"), (siren) => siren.warnings, place.name)}
              </tr>
            {/each}
          </tbody>
        </table>
      {/snippet}
    </More>
  {/if}
</section>

<style>
  .tiles {
    display: grid;
    grid-template-columns: repeat(6, 1fr);
    gap: 10px;
  }
  .tiles button {
    padding: 10px 14px;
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
