<!-- Says what an edit would do, or why it is refused. -->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import Notice from "../../components/Notice.svelte";
  import { effectText, type Pending } from "./pending.svelte";

  const { of }: { of: Pending } = $props();
</script>

<Failure error={of.error} />
{#if of.effect}<Notice>{effectText(of.effect)}</Notice>{/if}
