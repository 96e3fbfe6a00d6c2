<!-- The districts that the user has opened, each with how ready it is. -->
<script lang="ts">
  import { call, lockedPath } from "../../lib/api";
  import type { RecentFile } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import { readinessStates } from "../../review/overview/states";

  const { recent, onopen }: { recent: RecentFile[]; onopen: (path: string) => void } = $props();
  const summaries = live(() => call("summaries", {}));
</script>

<h2>{t("start-recent")}</h2>
<table>
  <thead>
    <tr>
      <th>{t("kind-district")}</th>
      {#each readinessStates as state (state)}
        <th class="figure">{t(`readiness-${state}`)}</th>
      {/each}
      <td></td>
    </tr>
  </thead>
  <tbody>
    {#each recent as { path, name } (path)}
      {@const summary = summaries.value?.find((summary) => summary.path === path)}
      <tr>
        <td>
          <button class="link" onclick={() => onopen(path)}>{name}</button>
          <br />
          <small class={summary?.error && !lockedPath(summary.error) ? "error" : "muted"}>
            {say(summary?.error?.text) || path}
          </small>
        </td>
        {#each readinessStates as state (state)}
          <td class="figure">{summary?.total ? (summary.total.readiness[state] ?? 0) : ""}</td>
        {/each}
        <td>
          <button
            class="icon"
            aria-label={t("ui-remove", { name })}
            onclick={async () => session.adopt(await call("forget_file", { path }))}
          >
            ×
          </button>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  small {
    overflow-wrap: anywhere;
  }
</style>
