<!-- The screens of a maker's tool: their order, and what the maker calls them. -->
<script lang="ts">
  import type { ControllerTable, ControllerType, MakerScreen } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import type { InputProps } from "../../planning/records/forms";

  const { id, record, save }: InputProps<ControllerType> = $props();
  const TABLES: ControllerTable[] = ["addresses", "senders", "targets", "programmes", "timings"];
  /** Tables that no screen names come last, as on the sheet. */
  const screens: MakerScreen[] = $derived.by(() => {
    const named = record.screens ?? [];
    const others = TABLES.filter((table) => !named.some((screen) => screen.table === table));
    return [...named, ...others.map((table) => ({ table, label: t(`controller-table-${table}`) }))];
  });

  function rename(index: number, { table }: MakerScreen, typed: string): void {
    const label = typed.trim() || t(`controller-table-${table}`);
    void save({ screens: screens.with(index, { table, label }) });
  }

  function move(from: number, to: number, screen: MakerScreen): void {
    void save({ screens: screens.toSpliced(from, 1).toSpliced(to, 0, screen) });
  }
</script>

<div class="stack tight" {id} tabindex="-1">
  {#each screens as screen, index (index)}
    {@const name = t(`controller-table-${screen.table}`)}
    <div class="screen">
      <span>{index + 1}. {name}</span>
      <input
        aria-label={t("screen-label-of", { name })}
        value={screen.label}
        onchange={(event) => rename(index, screen, event.currentTarget.value)}
      />
      <button
        type="button"
        class="icon"
        aria-label={t("screen-earlier", { name })}
        disabled={index === 0}
        onclick={() => move(index, index - 1, screen)}
      >
        ↑
      </button>
      <button
        type="button"
        class="icon"
        aria-label={t("screen-later", { name })}
        disabled={index === screens.length - 1}
        onclick={() => move(index, index + 1, screen)}
      >
        ↓
      </button>
    </div>
  {/each}
</div>

<style>
  .screen {
    display: grid;
    grid-template-columns: 7.5em minmax(0, 1fr) auto auto;
    gap: 4px;
    align-items: center;
  }
</style>
