<!-- Who is told, beside the sender, what a siren made of an alarm. -->
<script lang="ts">
  import Chip from "../../components/Chip.svelte";
  import type { ParameterSet } from "../../lib/bindings";
  import type { InputProps } from "../records/forms";
  import IdentityAdder from "./IdentityAdder.svelte";

  const { id, record, save }: InputProps<ParameterSet> = $props();
  const targets = $derived(record.feedback_targets ?? []);
</script>

<span class="row">
  {#each targets as issi, index (index)}
    <Chip name="ISSI {issi}" onremove={() => save({ feedback_targets: targets.toSpliced(index, 1) })} />
  {/each}
  <IdentityAdder {id} placeholder="ISSI" onadd={(issi) => save({ feedback_targets: [...targets, issi] })} />
</span>
