<!-- Chooses the MBTiles file behind this district's map. -->
<script lang="ts">
  import Dialog from "../../components/Dialog.svelte";
  import Failure from "../../components/Failure.svelte";
  import PathInput from "../../components/PathInput.svelte";
  import { call } from "../../lib/api";
  import type { MapBackground } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { session } from "../../lib/session.svelte";
  import { Task } from "../../lib/task.svelte";

  const { background, onclose }: { background: MapBackground | null | undefined; onclose: () => void } = $props();
  const task = new Task();
  let path = $derived(background?.path ?? "");

  async function choose(): Promise<void> {
    await task.run("choose_map_background", { path: path || null });
    if (task.error) return;
    session.adopt(await call("settings", {}));
    onclose();
  }
</script>

<Dialog title={t("map-background")} action={t("background-take")} onsubmit={choose} {onclose}>
  <p>{t("background-hint")}</p>
  <PathInput label={t("background-file")} extensions={["mbtiles"]} bind:path />
  <Failure error={task.error} />
</Dialog>
