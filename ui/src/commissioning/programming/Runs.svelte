<script lang="ts">
  import Mark from "../../components/Mark.svelte";
  import { call } from "../../lib/api";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import Comparisons from "./Comparisons.svelte";

  const { siren, onrestore }: { siren: string; onrestore?: (run: string) => void } = $props();
  const runs = live(() => call("runs", { siren }));
  let compared = $state<string>();
  const backup = live(() => (compared ? call("compare_backup", { siren, run: compared }) : undefined));
</script>

<h3>{t("runs-title")}</h3>
{#each runs.value ?? [] as run (run.id)}
  <details>
    <summary>
      <Mark
        tone={run.practice ? "info" : run.outcome === "verified" || run.outcome === "unchanged" ? "good" : "error"}
      />
      {say(run.when)} · {t(`run-purpose-${run.purpose}`)}: {say(run.summary)}{run.practice
        ? ` · ${t("port-practice")}`
        : ""}
    </summary>
    <div class="stack">
      <p class="muted">
        {[run.who, t(`run-method-${run.method}`), run.port, run.device?.model, run.device?.serial]
          .filter(Boolean)
          .join(" · ")}
      </p>
      {#if run.error}<p class="error">{say(run.error)}</p>{/if}
      {#if run.has_backup}
        <div class="row">
          <button
            aria-pressed={compared === run.id}
            onclick={() => (compared = compared === run.id ? undefined : run.id)}
          >
            {t("runs-compare")}
          </button>
          {#if onrestore}<button onclick={() => onrestore(run.id)}>{t("runs-restore")}</button>{/if}
        </div>
      {/if}
      {#if compared === run.id && backup.value}
        <Comparisons lines={backup.value} before={t("run-in-backup")} after={t("run-in-plan")} />
      {:else if run.changes.length}
        <Comparisons lines={run.changes} before={t("run-before")} after={t("run-after")} />
      {/if}
    </div>
  </details>
{:else}
  <p class="muted">{t("runs-none")}</p>
{/each}

<style>
  summary {
    color: inherit;
  }
</style>
