<script lang="ts">
  import RecordSelect from "../../components/RecordSelect.svelte";
  import SubInput from "../../components/SubInput.svelte";
  import { choices, type ExtraAddress, type Siren } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import type { InputProps } from "../records/forms";
  import SignalInput from "./SignalInput.svelte";

  const { id, record, save }: InputProps<Siren> = $props();
  const saved = $derived(record.extra_addresses ?? []);
  /** A new address, until it is complete. */
  let unsaved = $state.raw<Partial<ExtraAddress>>();
  const rows = $derived<Partial<ExtraAddress>[]>(unsaved ? [...saved, unsaved] : saved);

  async function change(index: number, part: object): Promise<void> {
    const row = { ...rows[index], ...part };
    const isNew = index === saved.length;
    if (isNew) unsaved = row;
    if (!row.gssi || row.sub === undefined || !row.programme) return;
    const extra_addresses = isNew ? [...saved, row] : saved.map((other, at) => (at === index ? row : other));
    const accepted = await save({ extra_addresses });
    if (accepted && isNew) unsaved = undefined;
  }

  async function remove(index: number): Promise<void> {
    if (index < saved.length) await save({ extra_addresses: saved.toSpliced(index, 1) });
    else unsaved = undefined;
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
      <button class="icon" aria-label={t("ui-remove", { name: row.sub })} onclick={() => remove(index)}>
        <Icon.Close />
      </button>
    </span>
    <SubInput value={row.sub} onchange={(sub) => change(index, { sub })} />
    {#if row.programme === "special"}
      <SignalInput signal={row.special_signal} onchange={(special_signal) => change(index, { special_signal })} />
    {/if}
  </div>
{/each}
<button {id} disabled={!!unsaved} onclick={() => (unsaved = {})}><Icon.Add />{t("ui-add")}</button>
