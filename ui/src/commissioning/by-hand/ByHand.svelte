<!-- Leads through entering the values with the maker's tool. -->
<script lang="ts">
  import { SvelteSet } from "svelte/reactivity";
  import Failure from "../../components/Failure.svelte";
  import Select from "../../components/Select.svelte";
  import { call } from "../../lib/api";
  import type { Notation, Pairing } from "../../lib/bindings";
  import { hex } from "../../lib/format";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import CompareTable from "./CompareTable.svelte";

  const { siren }: { siren: string } = $props();
  const parts = ["address", "sender", "target", "timing"] as const;
  const ticked = new SvelteSet<string>();
  let notation = $state<Notation>("dec");
  let first = $state<Pairing["field"]>("address");
  let byProgramme = $state(false);
  let everything = $state(false);
  const sheet = live(() => call("value_sheet", { siren, everything }));
  const rank = (values: Pairing): string =>
    `${values.field === first ? 0 : parts.indexOf(values.field) + 1}${byProgramme && values.field === "address" ? values.wanted?.programme : ""}`;
  const lines = $derived(
    (sheet.value?.lines ?? [])
      .map((line) => ({ ...line, id: JSON.stringify(line.values) }))
      .toSorted((a, b) => rank(a.values).localeCompare(rank(b.values))),
  );
  const done = $derived(lines.filter(({ id }) => ticked.has(id)).length);

  /** What is typed into the maker's tool for one line. */
  function numbers(values: Pairing): string[] {
    if (values.field === "timing") return [String(values.wanted)];
    const value = values.wanted ?? values.held;
    if (!value) return [];
    if ("sub" in value) return [String(value.gssi), notation === "hex" ? hex(value.sub) : String(value.sub)];
    return [String("issi" in value ? value.issi : value.gssi)];
  }

  const copy = (value: string) =>
    session.act(navigator.clipboard.writeText(value), () => t("manual-copied", { value }));
  const confirm = (seen: string) => session.act(call("tick_off", { siren, seen }), () => t("manual-ticked-off"));
</script>

<p class="muted">{t("manual-hint")}</p>
<Failure error={sheet.error} />
{#if sheet.value}
  {@const { fingerprint, only_changes } = sheet.value}
  <div class="row bottom">
    <Select
      label={t("manual-notation")}
      bind:value={notation}
      options={[
        ["dec", t("notation-dec")],
        ["hex", t("notation-hex")],
      ]}
    />
    <Select
      label={t("manual-first")}
      bind:value={first}
      options={parts.map((part) => [part, t(`manual-part-${part}`)])}
    />
    <Select
      label={t("manual-order")}
      bind:value={byProgramme}
      options={[
        [false, t("field-sub")],
        [true, t("field-programme")],
      ]}
    />
    {#if only_changes || everything}<label class="check">
        <input type="checkbox" bind:checked={everything} />{t("manual-everything")}
      </label>{/if}
  </div>
  {#if only_changes}<p>{t("manual-only-changes", { count: lines.length })}</p>{/if}
  {#if lines.length}
    <table>
      <thead><tr><th>{t("run-parameter")}</th><th>{t("manual-copy")}</th><th>{t("field-meaning")}</th></tr></thead>
      <tbody>
        {#each lines as { id, edit, subject, after, values } (id)}
          <tr class:muted={ticked.has(id)}>
            <td>
              <label class="check">
                <input
                  type="checkbox"
                  checked={ticked.has(id)}
                  onchange={() => ticked.delete(id) || ticked.add(id)}
                />{say(subject)}
              </label>
            </td>
            <td class="numbers">
              {#each numbers(values) as value, index (index)}<button onclick={() => copy(value)}>{value}</button>{/each}
            </td>
            <td>
              {#if only_changes}<strong>{t(`difference-edit-${edit}`)}</strong>{/if}
              {say(after)}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    <div class="row">
      <button class="primary" disabled={done < lines.length || session.readOnly} onclick={() => confirm(fingerprint)}>
        {t("manual-confirm")}
      </button>
      {t("ui-count", { shown: done, all: lines.length })}
    </div>
  {/if}
  <CompareTable {siren} {notation} />
{/if}

<style>
  .numbers {
    white-space: nowrap;
  }
  .numbers button {
    margin-right: 4px;
  }
</style>
