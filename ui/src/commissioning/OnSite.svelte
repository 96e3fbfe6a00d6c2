<!-- The route on the left, the work at the chosen siren on the right. -->
<script lang="ts" module>
  import type { Tab } from "../lib/navigation.svelte";
  import WithMakersTool from "./by-hand/WithMakersTool.svelte";
  import ReportStation from "./path/ReportStation.svelte";
  import SiteStation from "./path/SiteStation.svelte";
  import Controller from "./programming/Controller.svelte";
  import ProofPanel from "./proof/ProofPanel.svelte";
  import Bench from "./radio/Bench.svelte";
  import Radio from "./radio/Radio.svelte";

  const pages = {
    controller: Controller,
    manual: WithMakersTool,
    radio: Radio,
    bench: Bench,
    site: SiteStation,
    report: ReportStation,
    proof: ProofPanel,
  };

  export function isOnSite(tab: Tab): tab is keyof typeof pages {
    return tab in pages;
  }
</script>

<script lang="ts">
  import Empty from "../components/Empty.svelte";
  import ReadinessMark from "../components/ReadinessMark.svelte";
  import ShowMore from "../components/ShowMore.svelte";
  import { call } from "../lib/api";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { navigation } from "../lib/navigation.svelte";
  import { order } from "../review/overview/order.svelte";
  import { morePeople } from "../review/overview/states";
  import LearnOffer from "./makers-file/LearnOffer.svelte";
  import PathBar from "./path/PathBar.svelte";
  import { connection } from "./programming/line.svelte";

  const { tab }: { tab: keyof typeof pages } = $props();
  const Page = $derived(pages[tab]);
  const STEP = 100;
  let filter = $state("");
  let onlyOpen = $state(false);
  let limit = $state(STEP);
  const route = live(() =>
    call(order.isByReach ? "route_by_reach" : "route", { typed: filter, only_open: onlyOpen, limit }),
  );
  const holding = live(() => (navigation.siren ? call("holding", { siren: navigation.siren }) : undefined));
  const shown = $derived(route.value?.items ?? []);
  const chosen = $derived(holding.value);
  const worst = $derived(chosen?.readiness.reasons[0]);
  const chosenId = $derived(chosen?.id);
  /** Saving a report changes the path but not the district, so it has to be asked for again. */
  let saves = $state(0);
  const path = live(() => {
    void saves;
    const siren = chosenId;
    return siren ? call("commissioning_path", { siren }).then((found) => ({ siren, found })) : undefined;
  });
  const chosenPath = $derived(path.value?.siren === chosenId ? path.value?.found : undefined);
  const reveal = (button: HTMLElement): void => button.scrollIntoView({ block: "nearest" });
  /** The list is one stop for the Tab key. */
  const stop = $derived(shown.find(({ id }) => id === chosenId) ?? shown[0]);

  /** The siren for which the way of setting up has been chosen. The user may then choose another. */
  let ledSiren: string | undefined;
  $effect(() => {
    if (!chosenPath || ledSiren === chosenId) return;
    ledSiren = chosenId;
    const { way, by_hand } = chosenPath;
    if (way?.by === "driver" && way.device) connection.device = way.device;
    if (way && (tab === "controller" || tab === "manual")) navigation.go(by_hand ? "manual" : "controller");
  });

  function choose(id: string): void {
    navigation.select("siren", [{ kind: "siren", key: id }]);
  }

  function move(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const buttons = [...(event.currentTarget.parentElement?.querySelectorAll("button") ?? [])];
    buttons[buttons.findIndex((button) => button === event.currentTarget) + step]?.focus();
  }
</script>

<div class="split narrow">
  <div class="route stack tight">
    <input type="search" aria-label={t("ui-filter")} placeholder={t("ui-filter")} bind:value={filter} />
    <label class="check"><input type="checkbox" bind:checked={onlyOpen} />{t("route-only-open")}</label>
    {#if order.isByReach || shown.some(({ would_reach }) => would_reach !== null)}
      <label class="check"><input type="checkbox" bind:checked={order.isByReach} />{t("order-by-reach")}</label>
    {/if}
    <div class="sirens">
      {#each shown as siren, index (siren.id)}
        {#if siren.municipality !== (shown[index - 1]?.municipality ?? null)}<h2 class="place muted">
            {siren.municipality}
          </h2>{/if}
        <button
          class="siren"
          aria-current={siren.id === chosenId}
          tabindex={siren === stop ? 0 : -1}
          onkeydown={move}
          {@attach siren.id === chosenId && reveal}
          onclick={() => choose(siren.id)}
        >
          <ReadinessMark state={siren.readiness.state} />
          <span>
            <strong>{siren.id}</strong>
            {siren.name}<br /><small class="muted">{say(siren.readiness.label)}</small>
            {#if siren.has_open_fault}<small><strong>· {t("fault-marker")}</strong></small>{/if}
            {#if siren.would_reach !== null}<small>· {morePeople(siren.would_reach)}</small>{/if}
          </span>
        </button>
      {/each}
      <ShowMore total={route.value?.total ?? 0} step={STEP} bind:limit />
    </div>
  </div>
  {#if chosen}
    <div class="stack tight">
      <div class="row title">
        <h2 class="grow">{chosen.id} {chosen.name}</h2>
        {#if worst && !chosen.readiness.awaits_set_up}<span class="muted">{t(`reason-${worst.kind}`)}</span>{/if}
        <ReadinessMark state={chosen.readiness.state} />
        <button class="link" onclick={() => navigation.go("proof")}>{say(chosen.readiness.label)}</button>
      </div>
      {#key chosen.id}
        <PathBar siren={chosen.id} path={chosenPath} />
        {#key tab}
          <section class="page stack">
            <LearnOffer siren={chosen.id} path={chosenPath} isProven={chosen.proof === "proven"} />
            <Page siren={chosen.id} path={chosenPath} onsaved={() => (saves += 1)} />
          </section>
        {/key}
      {/key}
    </div>
  {:else if route.value}
    {@const first = shown.find(({ readiness }) => readiness.state !== "ready") ?? shown[0]}
    <Empty title={t("route-pick")} about={t("route-about")}>
      {#if first}
        <button class="primary" onclick={() => choose(first.id)}>{t("route-begin", { id: first.id })}</button>
      {/if}
    </Empty>
  {/if}
</div>

<style>
  .route {
    padding: 8px 8px 0;
  }
  .title {
    padding: 10px 20px 0;
  }
  .place {
    padding: 8px 9px 2px;
    font-size: 0.92rem;
  }
  .sirens {
    flex: 1;
    overflow: auto;
  }
  .siren {
    display: flex;
    gap: 6px;
    width: 100%;
    border: 0;
    text-align: left;
    outline-offset: -2px;
  }
  .siren span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  [aria-current="true"] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
</style>
