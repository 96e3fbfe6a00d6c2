<script lang="ts">
  import icon from "../../../../icons/icon.svg";
  import Failure from "../../components/Failure.svelte";
  import Notice from "../../components/Notice.svelte";
  import Rescue from "../../history/Rescue.svelte";
  import UnlockDialog from "../../history/UnlockDialog.svelte";
  import HelpButton from "../../help/HelpButton.svelte";
  import { call, lockedPath } from "../../lib/api";
  import { choices, type DistrictStatus, type RecentFile } from "../../lib/bindings";
  import { chooseFile } from "../../lib/files";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import Preferences from "../Preferences.svelte";
  import FromPackage from "./FromPackage.svelte";
  import Job from "./Job.svelte";
  import NewDistrict from "./NewDistrict.svelte";
  import Recent from "./Recent.svelte";

  const { recent }: { recent: RecentFile[] } = $props();
  let dialog = $state<"list" | "new" | "package">();
  /** How the user last tried to open a file. It holds once the password is given. */
  let lastWay = { readOnly: false };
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

  /** An installer's copy opens at the route. */
  async function enterOnSite(status: DistrictStatus | undefined): Promise<void> {
    await enter(status);
    navigation.go("controller");
  }

  async function openUnlocked(): Promise<void> {
    const path = locked ?? null;
    locked = undefined;
    await open(path, lastWay);
  }

  async function open(path: string | null, way = { readOnly: false }): Promise<void> {
    lastWay = way;
    if (path) await enter(await session.act(call("open", { path, read_only: way.readOnly })));
  }

  async function browse(way?: { readOnly: boolean }): Promise<void> {
    await open(await chooseFile(["alarmwart"]), way);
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
    <HelpButton />
  </header>
  {#if locked}
    <UnlockDialog path={locked} onunlocked={openUnlocked} onclose={() => (locked = undefined)} />
  {:else if error}
    <Failure {error} />
  {:else if session.message && "words" in session.message}
    <Notice tone={session.message.tone ?? "good"}>{session.message.words}</Notice>
  {/if}
  <Rescue onopen={open} />
  <h2>{t("start-question")}</h2>
  <div class="jobs">
    <Job icon={Icon.Sheet} job="planning">
      <button class="primary" onclick={() => (dialog = "list")}>{t("start-from-list")}</button>
      <button class="link" onclick={() => (dialog = "new")}>{t("start-new")}</button>
    </Job>
    <Job icon={Icon.Commissioning} job="on-site">
      <button class="primary" onclick={() => (dialog = "package")}>{t("start-package")}</button>
    </Job>
    <Job icon={Icon.Review} job="review">
      <button class="primary" onclick={() => browse({ readOnly: true })}>{t("start-look")} …</button>
    </Job>
  </div>
  <div class="jobs">
    <section class="stack recent">
      <div class="row">
        <h2 class="grow">{t("start-recent")}</h2>
        <button onclick={() => browse()}><Icon.Open />{t("start-open")}</button>
      </div>
      {#if recent.length}<Recent {recent} onopen={open} />{:else}<p class="muted">{t("start-none-recent")}</p>{/if}
    </section>
    <section class="stack demo">
      <h2><Icon.Practice /> {t("start-demo")}</h2>
      <p class="muted">{t("start-demo-hint")}</p>
      <div class="row">
        {#each choices.State.filter(([state]) => state !== "other") as [state, label] (state)}
          <button onclick={async () => enter(await session.act(call("open_demo", { state })))}>{t(label)}</button>
        {/each}
      </div>
    </section>
  </div>
</main>

{#if dialog === "package"}
  <FromPackage oncreated={enterOnSite} onclose={() => (dialog = undefined)} />
{:else if dialog}
  <NewDistrict fromList={dialog === "list"} oncreated={enter} onclose={() => (dialog = undefined)} />
{/if}

<style>
  main {
    height: 100vh;
    padding: 6vh max(24px, calc(50% - 540px));
    gap: 14px;
  }
  header {
    gap: 14px;
    margin-bottom: 8px;
  }
  h1 {
    font-size: 1.8rem;
  }
  .jobs {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 14px;
    margin-bottom: 10px;
  }
  .recent {
    grid-column: span 2;
  }
  .demo {
    padding: 4px 17px 0;
  }
</style>
