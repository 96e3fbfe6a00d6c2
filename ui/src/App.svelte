<script lang="ts">
  import { listen } from "@tauri-apps/api/event";
  import { onMount } from "svelte";
  import { MediaQuery } from "svelte/reactivity";
  import HelpLayer from "./help/HelpLayer.svelte";
  import { call, saveTyping } from "./lib/api";
  import { locale, t } from "./lib/i18n.svelte";
  import { jobs } from "./lib/jobs.svelte";
  import { navigation } from "./lib/navigation.svelte";
  import { session } from "./lib/session.svelte";
  import Closing from "./shell/jobs/Closing.svelte";
  import Shell from "./shell/Shell.svelte";
  import Start from "./shell/start/Start.svelte";

  const POLL_MS = 1500;
  const prefersDark = new MediaQuery("prefers-color-scheme: dark");

  $effect(() => {
    const theme = session.settings?.theme ?? "system";
    document.documentElement.dataset.theme = theme === "system" ? (prefersDark.current ? "dark" : "light") : theme;
    document.documentElement.lang = locale.language;
  });

  async function begin(): Promise<void> {
    const [settings, status] = await Promise.all([call("settings", {}), session.act(call("open_launched", {}))]);
    if (status) await session.show(status);
    session.adopt(settings);
  }

  async function changeToLaunched(): Promise<void> {
    if (jobs.running.length) {
      session.message = { words: t("job-holds-district") };
      return;
    }
    await saveTyping();
    jobs.forget();
    await session.close();
    navigation.reset();
    await begin();
  }

  onMount(() => {
    const listening = listen("file-launched", changeToLaunched);
    void listening.finally(begin);
    const poll = setInterval(() => session.refresh(), POLL_MS);
    return () => {
      clearInterval(poll);
      void listening.then((stop) => stop());
    };
  });
</script>

{#if session.settings}
  {#if session.status}<Shell status={session.status} />{:else}<Start recent={session.settings.recent} />{/if}
{/if}
<Closing />
<HelpLayer />
