<script lang="ts">
  import ChangeList from "./ChangeList.svelte";
</script>

<section class="page stack"><ChangeList about={null} /></section>
