<script lang="ts">
  import type { Area } from "../../lib/bindings";
  import type { InputProps } from "../records/forms";
  import SignalInput from "./SignalInput.svelte";

  const { id, record, save }: InputProps<Area> = $props();
</script>

<SignalInput {id} signal={record.special_signal} onchange={(special_signal) => save({ special_signal })} />
