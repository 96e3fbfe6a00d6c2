<!-- Picks one of the district's senders or groups, and gives its ISSI or GSSI. -->
<script lang="ts">
  import Terms from "../help/Terms.svelte";
  import RecordSelect from "./RecordSelect.svelte";

  let {
    kind,
    label,
    value = $bindable(),
  }: { kind: "sender" | "group"; label: string; value: number | null } = $props();
</script>

<label class="labelled">
  <span><Terms text={label} /></span>
  <RecordSelect {kind} {value} onchange={(key) => (value = Number(key) || null)} />
</label>
