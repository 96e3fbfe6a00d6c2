<!-- One field of a record: its label, its editor, and what is wrong with it. -->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import FindingNote from "../../components/FindingNote.svelte";
  import Menu from "../../components/Menu.svelte";
  import RecordSelect from "../../components/RecordSelect.svelte";
  import { asError, typedNumber } from "../../lib/api";
  import type { AppError, Finding, JsonValue } from "../../lib/bindings";
  import { dayAsTyped, decimal } from "../../lib/format";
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
    /** The findings are from before the last change. */
    isOutdated?: boolean;
    /** The record is not created yet. */
    isNew?: boolean;
    apply: (patch: Fields) => unknown;
  }
  const { field, record, findings = [], isOutdated = false, isNew = false, apply }: Props = $props();
  const NONE = ["", "–"] as const;
  const uid = $props.id();
  const id = $derived(`${uid}-${field.name}`);
  const value = $derived(record[field.name]);
  let refusal = $state.raw<AppError>();

  // A refusal is about what was typed, so it ends when the field shows another value, as after an undo.
  const plainValue = $derived(typeof value === "object" ? undefined : value);
  $effect(() => {
    void plainValue;
    refusal = undefined;
  });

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
  {:else if field.input === "text" || field.input === "day"}
    <input
      {id}
      value={field.input === "day" && typeof value === "string" ? dayAsTyped(value) : (value ?? "")}
      placeholder={field.input === "day" ? t("ui-date-hint") : undefined}
      aria-invalid={!!refusal}
      onchange={(event) => set(event.currentTarget.value.trim() || null)}
    />
  {:else if field.input === "number"}
    <span class="row">
      <input
        {id}
        size="10"
        inputmode="numeric"
        value={typeof value === "number" ? decimal(value) : (value ?? "")}
        placeholder={String((session.conventions && field.hint?.(session.conventions)) ?? "")}
        aria-invalid={!!refusal}
        onchange={(event) => set(typedNumber(event.currentTarget.value))}
      />
      {field.unit}
    </span>
  {:else if field.input === "choice"}
    {@const options = field.options.map(([code, label]) => [code, t(label)] as const)}
    <Menu
      {id}
      value={String(value ?? field.usual ?? "")}
      options={field.usual ? options : [NONE, ...options]}
      onpick={(code) => set(code || null)}
    />
  {:else if field.input === "listed"}
    {@const names = session.conventions ? field.options(session.conventions) : []}
    <Menu
      {id}
      value={String(value ?? "")}
      options={[NONE, ...names.map((name) => [name, name] as const)]}
      onpick={(name) => set(name || null)}
    />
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
    <field.editor {id} {record} {save} {isNew} />
  {/if}
  <Failure error={refusal} />
  {#each findings as finding (finding.rule + finding.detail)}<FindingNote {finding} {isOutdated} />{/each}
</Labelled>
