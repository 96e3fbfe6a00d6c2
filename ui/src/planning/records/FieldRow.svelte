<!-- One field of a record: its label, its editor, and what is wrong with it. -->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import FindingNote from "../../components/FindingNote.svelte";
  import RecordSelect from "../../components/RecordSelect.svelte";
  import { asError, typedNumber } from "../../lib/api";
  import type { AppError, Finding, JsonValue } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import type { Field, Fields } from "./forms";
  import Labelled from "./Labelled.svelte";
  import NamedInput from "./NamedInput.svelte";
  import References from "./References.svelte";

  interface Props {
    field: Field;
    record: Fields;
    findings?: Finding[];
    apply: (patch: Fields) => unknown;
  }
  const { field, record, findings = [], apply }: Props = $props();
  const uid = $props.id();
  const id = $derived(`${uid}-${field.name}`);
  const value = $derived(record[field.name]);
  let refusal = $state.raw<AppError>();

  async function save(patch: object): Promise<boolean> {
    try {
      await apply(patch as Fields);
      refusal = undefined;
    } catch (thrown) {
      refusal = asError(thrown);
    }
    return !refusal;
  }

  const set = (to: JsonValue): Promise<boolean> => save({ [field.name]: to });

  $effect(() => {
    if (navigation.field !== field.name) return;
    navigation.field = undefined;
    document.getElementById(id)?.focus();
    document.getElementById(id)?.closest("fieldset")?.scrollIntoView({ block: "nearest" });
  });
</script>

<Labelled {id} label={t(field.label ?? `field-${field.name}`)}>
  {#if field.input === "flag"}
    <span class="check">
      <input {id} type="checkbox" checked={value === true} onchange={(event) => set(event.currentTarget.checked)} />
    </span>
  {:else if field.input === "text"}
    <input
      {id}
      value={value ?? ""}
      aria-invalid={!!refusal}
      onchange={(event) => set(event.currentTarget.value.trim() || null)}
    />
  {:else if field.input === "number"}
    <span class="row">
      <input
        {id}
        size="10"
        inputmode="numeric"
        value={value ?? ""}
        placeholder={String((session.conventions && field.hint?.(session.conventions)) ?? "")}
        aria-invalid={!!refusal}
        onchange={(event) => set(typedNumber(event.currentTarget.value))}
      />
      {field.unit}
    </span>
  {:else if field.input === "choice"}
    <select {id} value={value ?? field.usual ?? ""} onchange={(event) => set(event.currentTarget.value || null)}>
      {#if !field.usual}<option value="">–</option>{/if}
      {#each field.options as [code, label] (code)}<option value={code}>{t(label)}</option>{/each}
    </select>
  {:else if field.input === "listed"}
    <select {id} value={value ?? ""} onchange={(event) => set(event.currentTarget.value || null)}>
      <option value="">–</option>
      {#each session.conventions ? field.options(session.conventions) : [] as option (option)}
        <option>{option}</option>
      {/each}
    </select>
  {:else if field.input === "named"}
    <NamedInput {id} kind={field.kind} value={String(value ?? "")} onchange={set} />
  {:else if field.input === "reference"}
    <RecordSelect {id} kind={field.kind} {value} onchange={set} />
  {:else if field.input === "references"}
    <References
      {id}
      kind={field.kind}
      keys={Array.isArray(value) ? value : []}
      ordered={field.ordered}
      onchange={set}
    />
  {:else if field.input === "custom"}
    <field.editor {id} {record} {save} />
  {/if}
  <Failure error={refusal} />
  {#each findings as finding (finding.rule + finding.detail)}<FindingNote {finding} />{/each}
</Labelled>
