<!-- The district's name, its screens by job, and the way out. -->
<script lang="ts">
  import { call, saveTyping } from "../lib/api";
  import type { DistrictStatus } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { jobs } from "../lib/jobs.svelte";
  import { navigation, type Screen, screens } from "../lib/navigation.svelte";
  import { screenIcons } from "../lib/screen-icons";
  import { session } from "../lib/session.svelte";
  import Preferences from "./Preferences.svelte";

  const { status }: { status: DistrictStatus } = $props();
  const names = Object.keys(screens) as Screen[];
  /** Each heading stands above the first screen of its part. */
  const headings: Partial<Record<Screen, string>> = {
    sirens: "side-planning",
    commissioning: "side-on-site",
    map: "side-review",
    exchange: "side-file",
  };

  function openForWriting(): Promise<unknown> {
    return session.act(call("open", { path: status.path, read_only: false }));
  }

  async function closeDistrict(): Promise<void> {
    await saveTyping();
    jobs.forget();
    await session.close();
  }
</script>

<aside class="stack">
  <div class="district">
    <strong title={status.path}>{status.district.name}</strong>
    {#if status.read_only}<p class="warning">{t("ui-read-only")}</p>
      <button class="link" onclick={openForWriting}><Icon.Edit />{t("side-edit")}</button>{/if}
  </div>
  <nav aria-label={t("ui-screens")}>
    {#each names as screen (screen)}
      {@const ScreenIcon = screenIcons[screen]}
      {#if headings[screen]}<h2 class="muted">{t(headings[screen])}</h2>{/if}
      <button
        aria-current={screen === navigation.screen}
        title={t(`screen-${screen}`)}
        onclick={() => navigation.go(screens[screen][0])}
      >
        <ScreenIcon />{t(`screen-${screen}`)}
      </button>
    {/each}
  </nav>
  <div class="foot">
    <Preferences />
    <button
      class="link"
      disabled={!!jobs.running.length}
      title={jobs.running.length ? t("job-holds-district") : undefined}
      onclick={closeDistrict}
    >
      <Icon.Leave />{t("ui-close-district")}
    </button>
  </div>
</aside>

<style>
  aside {
    width: 184px;
    padding: 14px 8px 10px;
    overflow: auto;
    border-right: 1px solid var(--line);
    background: var(--shade);
    overflow-wrap: anywhere;
  }
  aside > div {
    padding: 0 10px;
  }
  nav,
  .foot {
    display: flex;
    flex: none;
    flex-direction: column;
  }
  .foot {
    margin-top: auto;
  }
  aside :global(button > .lucide) {
    margin-right: 8px;
  }
  h2 {
    padding: 10px 10px 2px;
    font-size: 0.78rem;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }
  nav button {
    padding: 6px 10px;
    border: 0;
    background: none;
    text-align: left;
  }
  nav [aria-current="false"]:hover:enabled {
    background: var(--paper);
  }
  nav [aria-current="true"] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
    font-weight: 600;
  }
  /* On a laptop, the help takes its room from the side bar first. */
  @media (1200px <= width < 1600px) {
    :global(body:has(.help)) aside {
      width: 52px;
    }
    :global(body:has(.help)) .district {
      display: none;
    }
    :global(body:has(.help)) aside :global(:is(h2, button):not(dialog *)) {
      font-size: 0;
    }
    :global(body:has(.help)) aside :global(.lucide:not(dialog *)) {
      margin-right: 0;
    }
  }
</style>
