<script lang="ts">
  import { type Area, choices, type Programme } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { session } from "../../lib/session.svelte";
  import type { InputProps } from "../records/forms";

  const { id, record, save }: InputProps<Area> = $props();
  const has = (programme: Programme): boolean => record.programmes?.includes(programme) ?? false;
  const offered = $derived(
    choices.Programme.filter(([code]) => has(code) || session.conventions?.programmes.includes(code)),
  );
  const toggle = (toggled: Programme) =>
    save({ programmes: offered.map(([code]) => code).filter((code) => has(code) !== (code === toggled)) });
</script>

<span class="check row" {id} tabindex="-1">
  {#each offered as [code, label] (code)}
    <label class="check"><input type="checkbox" checked={has(code)} onchange={() => toggle(code)} />{t(label)}</label>
  {/each}
</span>
