<!-- Who gets a siren's monitoring messages. -->
<script lang="ts">
  import Chip from "../../components/Chip.svelte";
  import type { ParameterSet } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import type { InputProps } from "../records/forms";
  import IdentityAdder from "./IdentityAdder.svelte";

  const { id, record, save }: InputProps<ParameterSet> = $props();
  const targets = $derived(record.status_targets ?? []);
  const set = (status_targets: object[]) => save({ status_targets });
  let kind = $state("issi");
</script>

{#each targets as target, index (index)}
  <span class="row">
    <Chip
      name={"issi" in target ? `ISSI ${target.issi}` : `GSSI ${target.gssi}`}
      onremove={() => set(targets.toSpliced(index, 1))}
    />
    <label class="check">
      <input
        type="checkbox"
        checked={target.staffed}
        onchange={() => set(targets.with(index, { ...target, staffed: !target.staffed }))}
      />{t("target-staffed")}
    </label>
  </span>
{/each}
<span class="row">
  <select aria-label={t("field-kind")} bind:value={kind}>
    <option value="issi">ISSI</option><option value="gssi">GSSI</option>
  </select>
  <IdentityAdder {id} placeholder={kind.toUpperCase()} onadd={(identity) => set([...targets, { [kind]: identity }])} />
</span>
