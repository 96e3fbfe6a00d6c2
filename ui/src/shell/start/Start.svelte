<script lang="ts">
  import icon from "../../../../icons/icon.svg";
  import Failure from "../../components/Failure.svelte";
  import Notice from "../../components/Notice.svelte";
  import Rescue from "../../history/Rescue.svelte";
  import UnlockDialog from "../../history/UnlockDialog.svelte";
  import { call, lockedPath } from "../../lib/api";
  import { choices, type DistrictStatus, type RecentFile } from "../../lib/bindings";
  import { chooseFile } from "../../lib/files";
  import { t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import Preferences from "../Preferences.svelte";
  import FromPackage from "./FromPackage.svelte";
  import NewDistrict from "./NewDistrict.svelte";
  import Recent from "./Recent.svelte";

  const { recent }: { recent: RecentFile[] } = $props();
  let dialog = $state<"list" | "new" | "package">();
  let readOnly = $state(false);
  const error = $derived(session.message && "error" in session.message ? session.message.error : undefined);
  /** The protected file that the user wants to open. */
  let locked = $state<string>();

  $effect(() => {
    const path = lockedPath(error);
    if (!path) return;
    locked = path;
    session.dismissError();
  });

  async function enter(status: DistrictStatus | undefined, list?: string): Promise<void> {
    navigation.reset();
    if (list) navigation.setUpFrom(list);
    if (status) await session.show(status);
  }

  async function openUnlocked(): Promise<void> {
    const path = locked ?? null;
    locked = undefined;
    await open(path);
  }

  async function open(path: string | null): Promise<void> {
    if (path) await enter(await session.act(call("open", { path, read_only: readOnly })));
  }
</script>

<main class="page stack">
  <header class="row">
    <img src={icon} alt="" width="56" height="56" />
    <div class="grow">
      <h1>Alarmwart</h1>
      <p class="muted">{t("start-tagline")}</p>
    </div>
    <Preferences />
  </header>
  {#if locked}
    <UnlockDialog path={locked} onunlocked={openUnlocked} onclose={() => (locked = undefined)} />
  {:else if error}
    <Failure {error} />
  {:else if session.message && "words" in session.message}
    <Notice tone="good">{session.message.words}</Notice>
  {/if}
  <Rescue onopen={open} />
  <div class="columns">
    <section class="card stack">
      <h2>{t("start-yours")}</h2>
      <button class="primary" onclick={() => (dialog = "list")}>{t("start-from-list")}</button>
      <p class="muted">{t("start-from-list-hint")}</p>
      <div class="row">
        <button onclick={() => (dialog = "new")}>{t("start-new")}</button>
        <button onclick={async () => open(await chooseFile(["alarmwart"]))}>{t("start-open")}</button>
        <button onclick={() => (dialog = "package")}>{t("start-package")}</button>
      </div>
      <label class="check"><input type="checkbox" bind:checked={readOnly} />{t("start-read-only")}</label>
    </section>
    <section class="card stack">
      <h2>{t("start-demo")}</h2>
      <div class="row">
        {#each choices.State.filter(([state]) => state !== "other") as [state, label] (state)}
          <button onclick={async () => enter(await session.act(call("open_demo", { state })))}>{t(label)}</button>
        {/each}
      </div>
      <p class="muted">{t("start-demo-hint")}</p>
    </section>
  </div>
  {#if recent.length}<Recent {recent} onopen={open} />{/if}
</main>

{#if dialog === "package"}
  <FromPackage oncreated={enter} onclose={() => (dialog = undefined)} />
{:else if dialog}
  <NewDistrict fromList={dialog === "list"} oncreated={enter} onclose={() => (dialog = undefined)} />
{/if}

<style>
  main {
    height: 100vh;
    padding: 9vh max(24px, calc(50vw - 490px));
    gap: 22px;
  }
  header {
    gap: 14px;
  }
  h1 {
    font-size: 1.8rem;
  }
  .columns {
    align-items: stretch;
  }
</style>
