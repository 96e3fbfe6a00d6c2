<!-- How far each municipality has come, as a bar. Each stretch and each figure leads to its sirens. -->
<script lang="ts">
  import Mark from "../../components/Mark.svelte";
  import More from "../../components/More.svelte";
  import ReadinessBar from "../../components/ReadinessBar.svelte";
  import type { MunicipalityProgress, SirenProgress } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { listSirens } from "./states";

  type Counts = (siren: SirenProgress) => unknown;
  const { municipalities, sirens }: { municipalities: MunicipalityProgress[]; sirens: SirenProgress[] } = $props();
  const nameOf = (place: string | null): string => place ?? t("review-no-municipality");

  function list(place: string | null, label: string, counts: Counts): void {
    const ids = sirens.filter((siren) => siren.municipality === place && counts(siren)).map(({ id }) => id);
    listSirens(`${nameOf(place)}: ${label}`, ids);
  }
</script>

{#snippet figure(value: number, label: string, counts: Counts, place: string | null)}
  <td class="figure">
    {#if value}
      <button class="link" title={label} onclick={() => list(place, label, counts)}>{value}</button>
    {:else}
      <span class="muted">–</span>
    {/if}
  </td>
{/snippet}

<div class="card stack tight">
  <More items={municipalities}>
    {#snippet children(shown)}
      <table>
        <thead>
          <tr>
            <th colspan="2"><h2>{t("overview-by-municipality")}</h2></th>
            <th class="figure" title={t("review-errors")}><Mark tone="error" /></th>
            <th class="figure" title={t("review-warnings")}><Mark tone="warning" /></th>
          </tr>
        </thead>
        <tbody>
          {#each shown as { name, readiness, errors, warnings } (name)}
            <tr>
              <th scope="row">{nameOf(name)}</th>
              <td class="bar">
                <ReadinessBar
                  counts={readiness}
                  name={nameOf(name)}
                  onpick={(state) => list(name, t(`readiness-${state}`), (siren) => siren.readiness === state)}
                />
              </td>
              {@render figure(errors, t("review-errors"), (siren) => siren.errors, name)}
              {@render figure(warnings, t("review-warnings"), (siren) => siren.warnings, name)}
            </tr>
          {/each}
        </tbody>
      </table>
    {/snippet}
  </More>
</div>

<style>
  th,
  td {
    padding: 2px 10px 2px 0;
    border: 0;
  }
  h2 {
    color: var(--ink);
  }
  tbody th {
    font-weight: normal;
    overflow-wrap: break-word;
  }
  .bar {
    width: 56%;
  }
  .figure {
    width: 30px;
    padding-right: 0;
  }
  .link {
    min-width: 24px;
    text-align: right;
    white-space: nowrap;
  }
</style>
