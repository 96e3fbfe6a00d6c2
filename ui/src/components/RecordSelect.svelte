<!-- Picks one of the district's records of a kind. -->
<script lang="ts">
  import { call } from "../lib/api";
  import type { JsonValue, RecordKind } from "../lib/bindings";
  import { same } from "../lib/format";
  import { live } from "../lib/live.svelte";

  interface Props {
    kind: RecordKind;
    value?: JsonValue;
    id?: string;
    label?: string;
    placeholder?: string;
    without?: readonly JsonValue[];
    onchange: (key: JsonValue) => unknown;
  }
  const { kind, value = null, id, label, placeholder = "–", without = [], onchange }: Props = $props();
  const all = live(() => call("options", { kind }));
  const options = $derived(
    (all.value ?? []).flatMap(({ key, label }) =>
      "key" in key && !without.some((other) => same(other, key.key)) ? [{ json: JSON.stringify(key.key), label }] : [],
    ),
  );

  function pick({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    const picked: JsonValue = JSON.parse(select.value);
    select.value = JSON.stringify(value);
    onchange(picked);
  }
</script>

<select {id} aria-label={label} value={JSON.stringify(value)} onchange={pick}>
  <option value="null">{placeholder}</option>
  {#each options as option (option.json)}<option value={option.json}>{option.label}</option>{/each}
</select>
