<script lang="ts">
  import { type Area, choices, type Programme } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { session } from "../../lib/session.svelte";
  import type { InputProps } from "../records/forms";

  const { id, record, save }: InputProps<Area> = $props();
  const offered = $derived(
    choices.Programme.filter(([code]) => has(code) || session.conventions?.programmes.includes(code)),
  );

  function has(programme: Programme): boolean {
    return record.programmes?.includes(programme) ?? false;
  }

  function toggle(toggled: Programme): Promise<boolean> {
    const codes = offered.map(([code]) => code);
    return save({ programmes: codes.filter((code) => (code === toggled ? !has(code) : has(code))) });
  }
</script>

<span class="check row" {id} tabindex="-1">
  {#each offered as [code, label] (code)}
    <label class="check"><input type="checkbox" checked={has(code)} onchange={() => toggle(code)} />{t(label)}</label>
  {:else}
    <span class="muted">{t("area-needs-scheme")}</span>
  {/each}
</span>
