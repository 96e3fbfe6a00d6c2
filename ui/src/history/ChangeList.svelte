<script lang="ts">
  import KeyLink from "../components/KeyLink.svelte";
  import { call } from "../lib/api";
  import type { JsonValue, RecordKey } from "../lib/bindings";
  import { moment } from "../lib/format";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import FieldChanges from "./FieldChanges.svelte";

  const { about }: { about: RecordKey | null } = $props();
  const STEP = 100;
  let limit = $state(STEP);
  let opened = $state<JsonValue>(null);
  const changes = live(() => call("history", { about, limit }));
  const details = live(() => (typeof opened === "number" ? call("change_details", { id: opened }) : undefined));
</script>

{#if changes.value?.length}
  <table>
    <thead><tr><th>{t("ui-when")}</th><th>{t("ui-who")}</th><th>{t("ui-what")}</th></tr></thead>
    <tbody>
      {#each changes.value as { id, at, who, label, action, standing, records } (id)}
        <tr>
          <td class="when">{moment(at)}</td><td class="when">{who}</td>
          <td>
            {#if action === "undo" || action === "redo"}{t(`change-action-${action}`)}:{/if}
            {#if records}<button
                class="link"
                aria-expanded={opened === id}
                onclick={() => (opened = opened === id ? null : id)}
              >
                {say(label)}
              </button>{:else}{say(label)}{/if}
            {#if standing && standing !== "applied"}<span class="muted">({t(`change-standing-${standing}`)})</span>{/if}
            {#each opened === id ? (details.value ?? []) : [] as { record, added, deleted, fields }, index (index)}
              <div class="detail">
                <KeyLink key={record} withKind />
                {added ? t("ui-added") : deleted ? t("ui-removed") : ""}<FieldChanges kind={record.kind} {fields} />
              </div>
            {/each}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if changes.value.length === limit}<button class="link" onclick={() => (limit += STEP)}>{t("ui-older")}</button>{/if}
{:else if changes.value}
  <p class="muted">{t("history-none")}</p>
{/if}

<style>
  td {
    vertical-align: baseline;
  }
  .when {
    width: 1%;
    white-space: nowrap;
  }
  .detail {
    padding-left: 12px;
    border-left: 2px solid var(--line);
  }
</style>
