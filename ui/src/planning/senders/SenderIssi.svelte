<!-- A sender's ISSI. Devices also report to it, so a new one leads to the swap that reaches those targets too. -->
<script lang="ts">
  import { typedNumber } from "../../lib/api";
  import type { Sender } from "../../lib/bindings";
  import SwapIssi from "../bulk/SwapIssi.svelte";
  import type { InputProps } from "../records/forms";

  const { id, record, save, isNew = false }: InputProps<Sender> = $props();
  let swap = $state.raw<{ old: number; wanted: string }>();

  function take(input: HTMLInputElement): void {
    const [old, issi] = [record.issi, typedNumber(input.value)];
    if (isNew || old === undefined) return void save({ issi });
    if (issi !== old) swap = { old, wanted: input.value };
    input.value = String(old);
  }
</script>

<span class="row">
  <input {id} size="10" inputmode="numeric" value={record.issi ?? ""} onchange={(event) => take(event.currentTarget)} />
</span>
{#if swap}<SwapIssi {...swap} onclose={() => (swap = undefined)} />{/if}
