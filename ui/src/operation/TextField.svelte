<!-- A labelled text that counts once it is left, so that half a date is never sent. -->
<script lang="ts">
  let { label, value = $bindable(), hint }: { label: string; value: string; hint?: string } = $props();
</script>

<label class="labelled">
  <span>{label}</span>
  <input {value} placeholder={hint} onchange={(event) => (value = event.currentTarget.value.trim())} />
</label>
