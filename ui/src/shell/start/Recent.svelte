<!-- The districts that the user has opened, each with how ready it is. -->
<script lang="ts">
  import ReadinessBar from "../../components/ReadinessBar.svelte";
  import { call, lockedPath } from "../../lib/api";
  import type { RecentFile } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";

  interface Props {
    recent: RecentFile[];
    onopen: (path: string, way?: { readOnly: boolean }) => void;
  }
  const { recent, onopen }: Props = $props();
  const summaries = live(() => call("summaries", {}));
</script>

<table>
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
        <td class="bar">
          {#if summary?.total}<ReadinessBar counts={summary.total.readiness} {name} onpick={() => onopen(path)} />{/if}
        </td>
        <td class="figure">
          <button
            class="icon"
            title={t("start-look")}
            aria-label="{t('start-look')}: {name}"
            onclick={() => onopen(path, { readOnly: true })}
          >
            <Icon.Look />
          </button>
          <button
            class="icon"
            aria-label={t("ui-remove", { name })}
            onclick={async () => session.adopt(await call("forget_file", { path }))}
          >
            <Icon.Close />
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
  .bar {
    width: 36%;
  }
  .figure {
    width: 60px;
    padding-right: 0;
    white-space: nowrap;
  }
</style>
