<!-- The jobs whose pages are not shown, at the foot of every screen. -->
<script lang="ts">
  import { onMount, untrack } from "svelte";
  import Busy from "../../components/Busy.svelte";
  import Mark from "../../components/Mark.svelte";
  import { t } from "../../lib/i18n.svelte";
  import { jobs } from "../../lib/jobs.svelte";
  import { live } from "../../lib/live.svelte";

  const POLL_MS = 300;
  const elsewhere = $derived(jobs.all.filter((job) => !job.watched && (job.running || job.unseen)));

  live(() => untrack(() => jobs.followSiren()));

  onMount(() => {
    const poll = setInterval(() => jobs.lookForQuestion(), POLL_MS);
    return () => clearInterval(poll);
  });
</script>

{#each elsewhere as job (job)}
  {@const asks = job.tab === "bench" && job.running && !!jobs.question}
  <div class="job row" class:asks>
    <strong>{t(`tab-${job.tab}`)} {job.siren}</strong>
    <div class="grow">
      {#if asks}
        <span role="alert"><Mark tone="warning" /> {t("job-asks")}</span>
      {:else if job.running}
        <Busy {...job.headway} />
      {:else}
        <span role="status"><Mark tone={job.error ? "error" : "info"} /> {t("job-ended")}</span>
      {/if}
    </div>
    <button class:primary={asks} onclick={job.show}>{t("job-show")}</button>
  </div>
{/each}

<style>
  .job {
    padding: 6px 20px;
    border-top: 1px solid var(--line);
    background: var(--shade);
  }
  .asks {
    background: var(--warning-soft);
  }
</style>
