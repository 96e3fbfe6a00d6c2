<!-- Asks for the password of a protected file. -->
<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import Failure from "../components/Failure.svelte";
  import { t } from "../lib/i18n.svelte";
  import { Task } from "../lib/task.svelte";

  const { path, onunlocked, onclose }: { path: string; onunlocked: () => unknown; onclose: () => void } = $props();
  const task = new Task();
  let password = $state("");

  async function unlock(): Promise<void> {
    await task.run("unlock", { path, password });
    if (!task.error) onunlocked();
  }
</script>

<Dialog
  title={t("unlock-title")}
  action={t("unlock-action")}
  disabled={!password || task.running}
  onsubmit={unlock}
  {onclose}
>
  <p>{t("store-locked", { path })}</p>
  <label class="labelled"><span>{t("password-label")}</span><input type="password" bind:value={password} /></label>
  <Failure error={task.error} />
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
