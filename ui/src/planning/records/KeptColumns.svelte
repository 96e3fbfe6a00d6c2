<!-- The cells of an imported row for which the record has no field. Emptying one removes it. -->
<script lang="ts">
  import type { InputProps } from "./forms";

  const { id, record, save }: InputProps<{ kept_columns: Record<string, string> }> = $props();
  const cells = $derived(Object.entries(record.kept_columns ?? {}));

  function change(heading: string, typed: string): Promise<boolean> {
    return save({ kept_columns: { [heading]: typed.trim() || null } });
  }
</script>

{#each cells as [heading, words], index (heading)}
  <label class="labelled">
    <span>{heading}</span>
    <!-- A cell can have several lines, which a plain input would drop. -->
    <textarea
      id={index === 0 ? id : undefined}
      rows={Math.min(words.split("\n").length, 5)}
      value={words}
      onchange={(event) => change(heading, event.currentTarget.value)}></textarea>
  </label>
{/each}
