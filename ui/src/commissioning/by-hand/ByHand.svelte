<!-- Leads through entering the values with the maker's tool. -->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import Notice from "../../components/Notice.svelte";
  import RecordSelect from "../../components/RecordSelect.svelte";
  import Select from "../../components/Select.svelte";
  import { call } from "../../lib/api";
  import type { JsonValue, Notation, SheetRow, SheetScreen } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import CompareTable from "./CompareTable.svelte";
  import ControllerSerial from "./ControllerSerial.svelte";
  import SheetTable from "./SheetTable.svelte";

  const { siren }: { siren: string } = $props();
  /** In place of the controller type's. */
  let chosenNotation = $state<Notation | null>(null);
  let byProgramme = $state(false);
  let everything = $state(false);
  /** The siren whose settings are loaded in the maker's tool. */
  let base = $state<string | null>(null);
  /** Each list of ticks replaces the last, so they are saved in their order. */
  let saving: Promise<unknown> = Promise.resolve();

  const record = live(() => call("record", { key: { kind: "siren", key: siren } }));
  const controllerType = $derived(
    record.value?.record.kind === "siren" ? record.value.record.value.controller_type : undefined,
  );
  const sheet = live(() => call("value_sheet", { siren, everything, base, notation: chosenNotation }));
  const kept = live(() => saving.then(() => call("ticked_rows", { siren })));
  let ticked = $derived(kept.value ?? []);
  const rows = $derived(sheet.value?.screens.flatMap((screen) => screen.rows) ?? []);
  const done = $derived(rows.filter(({ id }) => ticked.includes(id)).length);

  function ordered({ table, rows }: SheetScreen): SheetRow[] {
    if (table !== "addresses" || !byProgramme) return rows;
    return rows.toSorted((a, b) => (a.programme ?? "").localeCompare(b.programme ?? ""));
  }

  function tick(changed: SheetRow[], isTicked: boolean): void {
    const ids = rows.filter((row) => (changed.includes(row) ? isTicked : ticked.includes(row.id))).map(({ id }) => id);
    const input = { siren, rows: ids };
    ticked = ids;
    saving = saving.then(() => session.act(call("keep_ticked_rows", input)));
  }

  function chooseType(name: JsonValue): void {
    chosenNotation = null;
    void session.act(call("edit", { keys: [{ kind: "siren", key: siren }], patch: { controller_type: name } }));
  }

  async function confirm(seen: string): Promise<void> {
    await saving;
    const ticking = call("tick_off", { siren, base, seen }).then(() => (base = null));
    await session.act(ticking, () => t("manual-ticked-off"));
  }
</script>

<ControllerSerial {siren} />
<p class="muted">{t("manual-hint")}</p>
<div class="row bottom">
  <fieldset disabled={session.readOnly}>
    <label class="labelled">
      <span>{t("field-controller_type")}</span>
      <RecordSelect
        kind="controller-type"
        value={controllerType}
        placeholder={t("sheet-no-type")}
        onchange={chooseType}
      />
    </label>
  </fieldset>
  <button onclick={() => navigation.go("controller-type")}>{t("sheet-edit-types")}</button>
  {#if sheet.value}
    {@const { notation, only_changes } = sheet.value}
    <Select
      label={t("manual-notation")}
      bind:value={() => notation, (chosen) => (chosenNotation = chosen)}
      options={[
        ["dec", t("notation-dec")],
        ["hex", t("notation-hex")],
      ]}
    />
    <Select
      label={t("manual-order")}
      bind:value={byProgramme}
      options={[
        [false, t("field-sub")],
        [true, t("field-programme")],
      ]}
    />
    {#if !base && (only_changes || everything)}
      <label class="check"><input type="checkbox" bind:checked={everything} />{t("manual-everything")}</label>
    {/if}
  {/if}
  <label class="labelled">
    <span>{t("sheet-base")}</span>
    <RecordSelect
      kind="siren"
      value={base}
      without={[siren]}
      placeholder={t("sheet-no-base")}
      onchange={(id) => (base = typeof id === "string" ? id : null)}
    />
  </label>
</div>
<Failure error={sheet.error} />
{#if sheet.value}
  {@const { fingerprint, only_changes, lines, screens, notation } = sheet.value}
  {#if sheet.value.base}
    <p>{t("sheet-base-changes", { base: sheet.value.base, count: lines.length })}</p>
  {:else if sheet.value.awaits_comparison}
    <Notice>{t("manual-awaits-comparison")}</Notice>
  {:else if only_changes}
    <p>{t("manual-only-changes", { count: lines.length })}</p>
  {/if}
  {#each screens as screen (screen.table)}
    <SheetTable name={say(screen.label)} rows={ordered(screen)} {ticked} showsEdits={only_changes} ontick={tick} />
  {/each}
  {#if rows.length || sheet.value.base}
    <div class="row">
      <button class="primary" disabled={done < rows.length || session.readOnly} onclick={() => confirm(fingerprint)}>
        {t("manual-confirm")}
      </button>
      {t("ui-count", { shown: done, all: rows.length })}
      {#if session.readOnly || done < rows.length}<span class="muted">
          {t(session.readOnly ? "why-read-only" : "why-rows-open")}
        </span>{/if}
    </div>
  {/if}
  <CompareTable {siren} {notation} isNext={sheet.value.awaits_comparison} />
{/if}
