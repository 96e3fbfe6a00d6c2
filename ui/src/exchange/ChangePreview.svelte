<script lang="ts">
  import More from "../components/More.svelte";
  import FieldChanges from "../history/FieldChanges.svelte";
  import type { ChangedRecord } from "../lib/bindings";
  import { keyText } from "../lib/format";
  import { t } from "../lib/i18n.svelte";
  import { valueText } from "../lib/values";

  const { changes }: { changes: ChangedRecord[] } = $props();
</script>

{#if changes.length}
  <More items={changes} step={50}>
    {#snippet children(shown)}
      <table>
        <thead><tr><th>{t("run-change")}</th><th>{t("pdf-concerns")}</th><th>{t("ui-what")}</th></tr></thead>
        <tbody>
          {#each shown as { record, added, deleted, fields }, index (index)}
            <tr>
              <td>{t(`difference-edit-${added ? "add" : deleted ? "remove" : "change"}`)}</td>
              <td>{t(`kind-${record.kind}`)} {keyText(record)}</td>
              <td>
                {#if added}{fields
                    .map(({ field, after }) => valueText(record.kind, field, after))
                    .join(" · ")}{:else if !deleted}<FieldChanges kind={record.kind} {fields} />{/if}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/snippet}
  </More>
{/if}
