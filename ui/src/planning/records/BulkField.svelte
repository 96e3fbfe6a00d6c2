<!-- One field in the form for many. It says whether it is set, and emptying it is a choice of its own. -->
<script lang="ts">
  import type { JsonValue } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { session } from "../../lib/session.svelte";
  import FieldRow from "./FieldRow.svelte";
  import type { Field, Fields } from "./forms";

  interface Props {
    field: Field;
    /** Undefined leaves the field as each record has it, and null empties it. */
    value: JsonValue | undefined;
    onchange: (value: JsonValue | undefined) => void;
  }
  const { field, value, onchange }: Props = $props();
  const YES_OR_NO = [
    ["true", "word-yes"],
    ["false", "word-no"],
  ] as const;
  const isFlag = $derived(field.input === "flag");
  const canBeEmptied = $derived(!isFlag && !field.required && !(field.input === "choice" && field.usual));

  /** No value stands for all records, so none is suggested. A tick box cannot say "unchanged", so a flag is a menu. */
  const blank: Field = $derived.by(() => {
    if (field.input === "flag") return { name: field.name, label: field.label, input: "choice", options: YES_OR_NO };
    if (field.input === "number") return { ...field, hint: undefined };
    return field.input === "choice" ? { ...field, usual: undefined } : field;
  });

  function take(patch: Fields): void {
    const entered = patch[field.name] ?? undefined;
    onchange(isFlag && entered !== undefined ? entered === "true" : entered);
  }
</script>

<div class="bulk-field">
  <FieldRow field={blank} record={{ [field.name]: value }} apply={take} />
  {#if value !== undefined && value !== null}
    <strong class="check">{t("bulk-is-set")}</strong>
  {:else if canBeEmptied}
    <label class="check">
      <input
        type="checkbox"
        aria-label={t("bulk-empty-field", { label: t(field.label ?? `field-${field.name}`) })}
        disabled={session.readOnly}
        bind:checked={() => value === null, (ticked) => onchange(ticked ? null : undefined)}
      />
      {#if value === null}<strong>{t("bulk-is-emptied")}</strong>{:else}{t("bulk-empty")}{/if}
    </label>
  {/if}
</div>

<style>
  .bulk-field {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 8em;
    gap: 10px;
    align-items: start;
  }
  .check {
    min-height: 30px;
  }
</style>
