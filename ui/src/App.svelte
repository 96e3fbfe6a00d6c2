<script lang="ts">
  import { onMount } from "svelte";
  import { MediaQuery } from "svelte/reactivity";
  import { call } from "./lib/api";
  import { locale } from "./lib/i18n.svelte";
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

  onMount(() => {
    void begin();
    const poll = setInterval(() => session.refresh(), POLL_MS);
    return () => clearInterval(poll);
  });
</script>

{#if session.settings}
  {#if session.status}<Shell status={session.status} />{:else}<Start recent={session.settings.recent} />{/if}
{/if}
<Closing />
