<script lang="ts">
  import FaultList from "./FaultList.svelte";
</script>

<section class="page stack"><FaultList /></section>
