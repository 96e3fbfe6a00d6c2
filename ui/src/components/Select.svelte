<!-- A labelled choice among values of any type. -->
<script lang="ts" generics="T">
  import Terms from "../help/Terms.svelte";

  interface Props {
    label: string;
    value: T;
    options: readonly (readonly [T, string])[];
    disabled?: boolean;
  }
  let { label, value = $bindable(), options, disabled = false }: Props = $props();
</script>

<label class="labelled">
  <span><Terms text={label} /></span>
  <select bind:value {disabled}>
    {#each options as [option, words], index (index)}<option value={option}>{words}</option>{/each}
  </select>
</label>
