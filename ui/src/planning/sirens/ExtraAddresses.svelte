<script lang="ts">
  import RecordSelect from "../../components/RecordSelect.svelte";
  import SubInput from "../../components/SubInput.svelte";
  import { choices, type ExtraAddress, type Siren } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import type { InputProps } from "../records/forms";
  import SignalInput from "./SignalInput.svelte";

  const { id, record, save }: InputProps<Siren> = $props();
  const saved = $derived(record.extra_addresses ?? []);
  /** A new address, until it is complete. */
  let draft = $state.raw<Partial<ExtraAddress>>();
  const rows = $derived<Partial<ExtraAddress>[]>(draft ? [...saved, draft] : saved);

  async function change(index: number, part: object): Promise<void> {
    const row = { ...rows[index], ...part };
    const isNew = index === saved.length;
    if (isNew) draft = row;
    if (!row.gssi || row.sub === undefined || !row.programme) return;
    if ((await save({ extra_addresses: rows.with(index, row).slice(0, isNew ? undefined : saved.length) })) && isNew)
      draft = undefined;
  }
</script>

{#each rows as row, index (index)}
  <div class="card stack tight">
    <span class="row">
      <RecordSelect
        kind="group"
        label={t("field-group")}
        placeholder={t("field-group")}
        value={row.gssi}
        onchange={(gssi) => change(index, { gssi })}
      />
      <select
        aria-label={t("field-programme")}
        value={row.programme ?? ""}
        onchange={(event) => change(index, { programme: event.currentTarget.value })}
      >
        <option value="" disabled>{t("field-programme")}</option>
        {#each choices.Programme as [code, label] (code)}<option value={code}>{t(label)}</option>{/each}
      </select>
      <button
        class="icon"
        aria-label={t("ui-remove", { name: row.sub })}
        onclick={() =>
          index < saved.length ? save({ extra_addresses: saved.toSpliced(index, 1) }) : (draft = undefined)}
      >
        ×
      </button>
    </span>
    <SubInput value={row.sub} onchange={(sub) => change(index, { sub })} />
    {#if row.programme === "special"}<SignalInput
        signal={row.special_signal}
        onchange={(special_signal) => change(index, { special_signal })}
      />{/if}
  </div>
{/each}
<button {id} disabled={!!draft} onclick={() => (draft = {})}>{t("ui-add")}</button>
