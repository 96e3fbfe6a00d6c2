<script lang="ts">
  import SignalLine from "../../components/SignalLine.svelte";
  import type { Comparison } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";

  const { lines, before, after }: { lines: Comparison[]; before: string; after: string } = $props();
  const signs = { keep: "=", add: "+", change: "≠", remove: "−" };
</script>

{#snippet side(line: Comparison, which: "held" | "wanted")}
  {@const address = line.values.field === "address" ? line.values[which] : null}
  <td>
    {#if address}
      <strong>{t(`programme-${address.programme}`)}</strong>{address.delayed ? `, ${t("run-delayed")}` : ""}<br
      /><SignalLine signal={address.signal} />
    {:else}{say(which === "held" ? line.before : line.after) || "–"}{/if}
  </td>
{/snippet}

<table>
  <thead><tr><th>{t("run-change")}</th><th>{t("run-parameter")}</th><th>{before}</th><th>{after}</th></tr></thead>
  <tbody>
    {#each lines as line, index (index)}
      <tr>
        <td
          class="edit"
          class:good={line.edit === "add"}
          class:error={line.edit === "remove"}
          class:warning={line.edit === "change"}
        >
          {signs[line.edit]}
          {t(`difference-edit-${line.edit}`)}
        </td>
        <td>{say(line.subject)}</td>{@render side(line, "held")}{@render side(line, "wanted")}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  .edit {
    white-space: nowrap;
  }
</style>
