<script lang="ts">
  import { untrack } from "svelte";
  import { isOnSite } from "../commissioning/OnSite.svelte";
  import Failure from "../components/Failure.svelte";
  import Notice from "../components/Notice.svelte";
  import Tabs from "../components/Tabs.svelte";
  import UndoQuestion from "../history/UndoQuestion.svelte";
  import HelpButton from "../help/HelpButton.svelte";
  import type { DistrictStatus } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { recheck } from "../lib/live.svelte";
  import { navigation, type Screen, screens, type Tab } from "../lib/navigation.svelte";
  import { session } from "../lib/session.svelte";
  import Content from "./Content.svelte";
  import FileNews from "./FileNews.svelte";
  import JobBar from "./jobs/JobBar.svelte";
  import Search from "./Search.svelte";
  import SideBar from "./SideBar.svelte";

  const { status }: { status: DistrictStatus } = $props();
  const MESSAGE_MS = 6000;
  const names = Object.keys(screens) as Screen[];
  /** The stations of commissioning are one tab here, since their path leads through them. */
  const tab = $derived(isOnSite(navigation.tab) ? "controller" : navigation.tab);
  const tabs: readonly Tab[] = $derived(
    screens[navigation.screen].filter((tab) => tab === "controller" || !isOnSite(tab)),
  );
  let searching = $state(false);

  $effect(() => {
    if (!session.message || "error" in session.message) return;
    const timer = setTimeout(() => (session.message = undefined), MESSAGE_MS);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    void [navigation.tab, navigation.siren];
    untrack(() => session.dismissError());
  });

  /** Typing that is not saved yet has its own undo. */
  let typing = false;

  function shortcut(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector("dialog[open]")) return;
    const key = event.key.toLowerCase();
    const screen = key === "0" ? names[9] : names[Number(key) - 1];
    if (key === "k") searching = true;
    else if (screen) navigation.go(screens[screen][0]);
    else if (!typing && (key === "y" || (key === "z" && event.shiftKey))) void session.redo();
    else if (!typing && key === "z") void session.undo();
    else return;
    event.preventDefault();
  }
</script>

<svelte:window
  onkeydown={shortcut}
  oninput={() => (typing = true)}
  onchange={() => (typing = false)}
  onfocusout={() => (typing = false)}
/>

<div class="shell">
  <SideBar {status} />
  <main class:rechecking={recheck.isRunning || !!session.trouble}>
    <header class="row">
      <h1>{t(`screen-${navigation.screen}`)}</h1>
      <span class="grow muted" role="status">{recheck.isRunning ? t("ui-rechecking") : ""}</span>
      <button onclick={() => (searching = true)}>
        <Icon.Search />{t("ui-search")} <span class="muted">{t("ui-search-key")}</span>
      </button>
      <button disabled={!status.undo || status.read_only} title={say(status.undo)} onclick={session.undo}>
        <Icon.Undo />{t("ui-undo")}
      </button>
      <button disabled={!status.redo || status.read_only} title={say(status.redo)} onclick={session.redo}>
        <Icon.Redo />{t("ui-redo")}
      </button>
      <HelpButton />
    </header>
    <div class="tabs" hidden={tabs.length === 1}>
      <Tabs
        label={t(`screen-${navigation.screen}`)}
        {tabs}
        current={tab}
        name={(tab) => t(tab === "controller" ? "tab-path" : `tab-${tab}`)}
        onpick={(tab) => navigation.go(tab)}
      />
    </div>
    {#key tab}<Content tab={navigation.tab} />{/key}
    <JobBar />
    <FileNews {status} />
    {#if session.message}
      <div class="message">
        {#if "error" in session.message}<Failure error={session.message.error} />{:else}<Notice
            tone={session.message.tone ?? "good"}
          >
            {session.message.words}
          </Notice>{/if}
        <button class="icon" aria-label={t("ui-close")} onclick={() => (session.message = undefined)}>
          <Icon.Close />
        </button>
      </div>
    {/if}
  </main>
</div>

{#if session.undoQuestion}<UndoQuestion question={session.undoQuestion} />{/if}
{#if searching}<Search onclose={() => (searching = false)} />{/if}

<style>
  .shell {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    height: 100vh;
  }
  main {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  /* What was green may no longer be true. The message at the foot is no verdict on the district. */
  .rechecking > :global(:not(.message)) {
    --good: var(--muted);
    --good-soft: var(--shade);
    --instead-of-green: var(--edge);
  }
  header {
    padding: 10px 20px 0;
  }
  header > [role="status"] {
    overflow: hidden;
    text-align: right;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .tabs :global(nav) {
    padding: 0 9px;
  }
  .message {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 8px;
    padding: 6px 12px;
    border-top: 1px solid var(--line);
  }
</style>
