<!-- One of the jobs that people come for, with the buttons that begin it. -->
<script lang="ts">
  import type { LucideIcon } from "@lucide/svelte";
  import type { Snippet } from "svelte";
  import { t } from "../../lib/i18n.svelte";

  interface Props {
    icon: LucideIcon;
    job: "planning" | "on-site" | "review";
    children: Snippet;
  }
  const { icon: JobIcon, job, children }: Props = $props();
</script>

<section class="card">
  <div class="head">
    <span class="badge"><JobIcon /></span>
    <div>
      <h3>{t(`start-job-${job}`)}</h3>
      <p class="muted">{t(`start-job-${job}-who`)}</p>
    </div>
  </div>
  <p>{t(`start-job-${job}-about`)}</p>
  <div class="stack tight">{@render children()}</div>
</section>

<style>
  section {
    display: grid;
    grid-row: span 3;
    grid-template-rows: subgrid;
    gap: 10px;
    padding: 16px;
  }
  .head {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  h3 {
    font-size: 1.12rem;
  }
</style>
