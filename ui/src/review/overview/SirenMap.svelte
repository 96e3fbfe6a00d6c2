<script lang="ts">
  import MapView from "./MapView.svelte";
</script>

<section class="page stack"><MapView /></section>
