<!-- One conflict of a merge: what each side has, who made it so, and the choice between them. -->
<script lang="ts">
  import type { DescribedConflict, FieldChange, JsonValue, MergeSide } from "../lib/bindings";
  import { keyText, moment, same } from "../lib/format";
  import { say, t } from "../lib/i18n.svelte";
  import { differences, fieldName, valueText } from "../lib/values";

  interface Props {
    conflict: DescribedConflict;
    ondecide: (side: MergeSide) => void;
    onrenumber: (newId: string) => void;
  }
  const { conflict, ondecide, onrenumber }: Props = $props();

  const sides = ["mine", "theirs"] as const;
  const kind = $derived(conflict.record.kind);
  const id = $derived(keyText(conflict.record));

  function heading(): string {
    const record = `${t(`kind-${kind}`)} ${id}`;
    if (conflict.kind === "field") return `${record}: ${fieldName(kind, conflict.field)}`;
    return "mine" in conflict ? `${record}: ${t(`merge-heading-${conflict.kind}`)}` : say(conflict.what);
  }

  function choice(side: MergeSide): string {
    if (conflict.kind === "namesakes") return t(`merge-keeps-id-${side}`, { id, new_id: conflict.new_id });
    if (conflict.kind !== "field") return t(`handover-${side}`);
    return `${t(`handover-${side}`)}: ${valueText(kind, conflict.field, conflict[side])}`;
  }

  function author(side: MergeSide): string {
    const known = side === "mine" ? conflict.my_author : conflict.their_author;
    return known ? t("merge-author", { who: known.who, when: moment(known.at) }) : "";
  }

  function fieldsOf(record: JsonValue): Record<string, JsonValue | undefined> {
    return typeof record === "object" && record !== null && !Array.isArray(record) ? record : {};
  }

  /** Of two whole records, with mine as `before` and the package's as `after`. */
  function differingFields(): FieldChange[] {
    if (conflict.kind === "field" || !("mine" in conflict)) return [];
    const mine = fieldsOf(conflict.mine);
    const theirs = fieldsOf(conflict.theirs);
    return Object.keys({ ...mine, ...theirs })
      .filter((field) => !same(mine[field], theirs[field]))
      .flatMap((field) => differences({ field, before: mine[field] ?? null, after: theirs[field] ?? null }));
  }

  const fields = $derived(differingFields());
</script>

<fieldset class="card stack tight">
  <legend>{heading()}</legend>
  {#if conflict.kind === "namesakes"}<p class="muted">{t("merge-two-devices")}</p>{/if}
  {#if fields.length}
    <table>
      <thead>
        <tr>
          <td></td>
          {#each sides as side (side)}<th scope="col">{t(`handover-${side}`)}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each fields as { field, before, after } (field)}
          <tr>
            <th scope="row">{fieldName(kind, field)}</th>
            <td>{valueText(kind, field, before)}</td>
            <td>{valueText(kind, field, after)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  {#each sides as side (side)}
    <div class="row">
      <label class="check">
        <input
          type="radio"
          name={conflict.id}
          checked={conflict.decision === side}
          onchange={() => ondecide(side)}
        />{choice(side)}
      </label>
      <span class="muted">{author(side)}</span>
    </div>
  {/each}
  {#if conflict.kind === "namesakes"}
    <div class="row">
      <label class="row">
        <span>{t("merge-new-id")}</span>
        <input
          value={conflict.taken_id ?? conflict.new_id}
          aria-invalid={conflict.taken_id !== null}
          onchange={(event) => onrenumber(event.currentTarget.value.trim())}
        />
      </label>
      {#if conflict.taken_id !== null}<span class="error">{t("merge-id-taken", { id: conflict.taken_id })}</span>{/if}
    </div>
  {/if}
</fieldset>
