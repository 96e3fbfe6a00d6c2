<!-- The records that an import or a merge would add, change or remove. -->
<script lang="ts">
  import More from "../components/More.svelte";
  import FieldChanges from "../history/FieldChanges.svelte";
  import type { ChangedRecord } from "../lib/bindings";
  import { keyText } from "../lib/format";
  import { t } from "../lib/i18n.svelte";
  import { valueText } from "../lib/values";

  const { changes }: { changes: ChangedRecord[] } = $props();

  function edit({ added, deleted }: ChangedRecord): string {
    if (added) return "add";
    return deleted ? "remove" : "change";
  }

  /** Without the key, which stands beside them. */
  function values({ record, fields }: ChangedRecord): string {
    const texts = fields.map(({ field, after }) => valueText(record.kind, field, after));
    return (texts[0] === keyText(record) ? texts.slice(1) : texts).join(" · ");
  }
</script>

{#if changes.length}
  <More items={changes} step={50}>
    {#snippet children(shown)}
      <table>
        <thead><tr><th>{t("run-change")}</th><th>{t("pdf-concerns")}</th><th>{t("ui-what")}</th></tr></thead>
        <tbody>
          {#each shown as change, index (index)}
            <tr>
              <td>{t(`difference-edit-${edit(change)}`)}</td>
              <td>{t(`kind-${change.record.kind}`)} {keyText(change.record)}</td>
              <td>
                {#if change.added}
                  {values(change)}
                {:else if !change.deleted}
                  <FieldChanges kind={change.record.kind} fields={change.fields} />
                {/if}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/snippet}
  </More>
{/if}
