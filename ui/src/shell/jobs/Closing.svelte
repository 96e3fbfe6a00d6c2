<!-- Keeps a closing window, or a reload, from cutting a job off. -->
<script lang="ts">
  import { listen } from "@tauri-apps/api/event";
  import { onMount } from "svelte";
  import Busy from "../../components/Busy.svelte";
  import Dialog from "../../components/Dialog.svelte";
  import { call, saveTyping } from "../../lib/api";
  import { t } from "../../lib/i18n.svelte";
  import { jobs } from "../../lib/jobs.svelte";

  let asking = $state(false);
  let quitting = $state(false);

  function quit(): void {
    quitting = true;
    void call("quit", {});
  }

  function wishToClose(): void {
    if (jobs.running.length) asking = true;
    else void saveTyping().then(quit);
  }

  function goOn(): void {
    asking = false;
    void call("stay_open", {});
  }

  function blockReload(event: KeyboardEvent): void {
    const withCommand = event.ctrlKey || event.metaKey;
    const reloads = event.key === "F5" || (withCommand && event.key.toLowerCase() === "r");
    if (reloads && import.meta.env.PROD) event.preventDefault();
  }

  /** The menu of a text field has cut and paste, and no reload. */
  function blockMenu(event: MouseEvent): void {
    const textFields = "textarea, input:not([type=checkbox], [type=radio])";
    const isInText = event.target instanceof Element && event.target.matches(textFields);
    if (!isInText && import.meta.env.PROD) event.preventDefault();
  }

  onMount(() => {
    const listening = listen("wish-to-close", wishToClose);
    return () => void listening.then((stop) => stop());
  });
</script>

<svelte:window onkeydown={blockReload} oncontextmenu={blockMenu} />

{#if asking}
  <Dialog title={t("job-closing")} action={t("job-stop-and-close")} disabled={quitting} onsubmit={quit} onclose={goOn}>
    <ul>
      {#each jobs.running as job (job)}<li>{t(`tab-${job.tab}`)} {job.siren}</li>{/each}
    </ul>
    <p>{t("job-closing-hint")}</p>
    {#if quitting}<Busy label={t("job-stopping")} />{/if}
  </Dialog>
{/if}
