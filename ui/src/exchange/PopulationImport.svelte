<!-- Reads the census or a list of places. The census is too long for a preview, and nothing else depends on it. -->
<script lang="ts" module>
  import type { BytesRead, PopulationSummary } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";
  import { Job, jobs } from "../lib/jobs.svelte";

  /** For a page that is being set up. The import goes on while the user looks elsewhere. */
  export function attendImport(): Job<BytesRead, PopulationSummary> {
    const describe = (read: BytesRead | undefined) => ({ label: t("population-reading"), ...read });
    return jobs.attend(new Job<BytesRead, PopulationSummary>("import", undefined, describe));
  }
</script>

<script lang="ts">
  import Busy from "../components/Busy.svelte";
  import Failure from "../components/Failure.svelte";
  import Notice from "../components/Notice.svelte";
  import Select from "../components/Select.svelte";
  import { grouped } from "../lib/format";
  import { say } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { navigation } from "../lib/navigation.svelte";
  import { session } from "../lib/session.svelte";
  import { noOptions, systems } from "./tables";

  const { path, job }: { path: string; job: Job<BytesRead, PopulationSummary> } = $props();
  let epsg = $state<number | null>(null);
  const offersSystem = $derived(epsg !== null || JSON.stringify(job.error ?? "").includes('"position-'));

  async function start(): Promise<void> {
    // The job outlives this component, and its props.
    const running = job;
    running.result = undefined;
    running.result = await running.run("import_population", { path, options: { ...noOptions(), epsg } });
  }
</script>

<p>{t("population-hint")}</p>
{#if offersSystem}
  <div class="row">
    <Select label={t("import-system")} bind:value={epsg} options={[[null, t("import-automatic")], ...systems]} />
  </div>
{/if}
<Failure error={job.error} />
{#if job.running}
  <Busy {...job.headway} oncancel={job.cancel} />
{:else}
  <button class="primary" disabled={!path || session.readOnly} onclick={start}>
    <Icon.Read />{t("population-import")}
  </button>
{/if}
{#if job.result}
  {@const { cells, population, notes } = job.result}
  <Notice tone="good">
    <p><strong>{t("population-imported", { cells: grouped(cells), population: grouped(population) })}</strong></p>
    {#each notes as note, index (index)}<p>{say(note)}</p>{/each}
    <button class="link" onclick={() => navigation.go("map")}>{t("coverage-who-not")}</button>
  </Notice>
{/if}
