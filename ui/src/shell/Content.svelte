<script lang="ts">
  import Dispatch from "../operation/Dispatch.svelte";
  import Due from "../operation/Due.svelte";
  import Faults from "../operation/Faults.svelte";
  import RealAlarms from "../operation/RealAlarms.svelte";
  import AddressSpace from "../planning/addresses/AddressSpace.svelte";
  import Converter from "../planning/addresses/Converter.svelte";
  import Export from "../exchange/Export.svelte";
  import Forms from "../exchange/forms/Forms.svelte";
  import Handover from "../exchange/Handover.svelte";
  import Import from "../exchange/Import.svelte";
  import Backups from "../history/Backups.svelte";
  import Changes from "../history/Changes.svelte";
  import Privacy from "../history/Privacy.svelte";
  import { t } from "../lib/i18n.svelte";
  import type { Tab } from "../lib/navigation.svelte";
  import { session } from "../lib/session.svelte";
  import Findings from "../review/overview/Findings.svelte";
  import Readiness from "../review/overview/Readiness.svelte";
  import SirenMap from "../review/map/SirenMap.svelte";
  import Matrix from "../pagers/Matrix.svelte";
  import Units from "../pagers/units/Units.svelte";
  import WorkList from "../pagers/WorkList.svelte";
  import OnSite, { isOnSite } from "../commissioning/OnSite.svelte";
  import Monitor from "../commissioning/radio/Monitor.svelte";
  import Editor from "../planning/records/Editor.svelte";
  import NoneYet from "../planning/records/NoneYet.svelte";
  import Records from "../planning/records/Records.svelte";
  import Setup from "../planning/setup/Setup.svelte";
  import Alarm from "../review/rehearsal/Alarm.svelte";
  import Warntag from "../review/rehearsal/Warntag.svelte";

  const { tab }: { tab: Tab } = $props();
  const pages = {
    readiness: Readiness,
    findings: Findings,
    map: SirenMap,
    setup: Setup,
    "by-unit": Units,
    matrix: Matrix,
    "work-list": WorkList,
    space: AddressSpace,
    converter: Converter,
    monitor: Monitor,
    alarm: Alarm,
    warntag: Warntag,
    "real-alarms": RealAlarms,
    faults: Faults,
    due: Due,
    dispatch: Dispatch,
    import: Import,
    export: Export,
    form: Forms,
    handover: Handover,
    changes: Changes,
    backups: Backups,
    privacy: Privacy,
  };
  const isPage = (name: Tab): name is keyof typeof pages => name in pages;

  /** The kind of device without which this page could only mislead, if the district has none. */
  const lacking = $derived.by(() => {
    const { sirens, pagers } = session.status ?? {};
    if (isOnSite(tab) || tab === "warntag") return sirens ? undefined : "siren";
    if (tab === "work-list") return pagers ? undefined : "pager";
    if (tab === "alarm" || tab === "due") return sirens || pagers ? undefined : "siren";
    return undefined;
  });
</script>

{#if lacking}
  <NoneYet kind={lacking} about={t(isOnSite(tab) ? "route-about" : `${tab}-about`)} />
{:else if isPage(tab)}
  {@const Page = pages[tab]}
  <Page />
{:else if isOnSite(tab)}
  <OnSite {tab} />
{:else if tab === "district"}
  <Editor key={{ kind: "district" }} />
{:else}
  <Records kind={tab} />
{/if}
