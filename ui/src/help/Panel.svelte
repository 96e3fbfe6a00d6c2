<!-- The help, at the right edge of the window. The screen makes room for it, and stays usable. -->
<script lang="ts">
  import { onMount } from "svelte";
  import Failure from "../components/Failure.svelte";
  import Tabs from "../components/Tabs.svelte";
  import { call } from "../lib/api";
  import { locale, t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { answerTo } from "../lib/live.svelte";
  import Contents from "./Contents.svelte";
  import { help, type Place } from "./help.svelte";
  import Hits from "./Hits.svelte";
  import { allPages } from "./pages";
  import PageView from "./PageView.svelte";
  import { type Hit, search } from "./search";
  import TermList from "./TermList.svelte";

  const { place }: { place: Place } = $props();
  const TABS: Place["page"][] = ["contents", "guide", "terms", "rules", "keys"];
  const rules = answerTo(() => call("rules", {}));
  const pages = $derived(allPages(rules.value ?? []));
  const page = $derived(pages.find(({ name }) => name === place.page));
  const query = $derived(help.query.trim());
  const hits = $derived(query ? search(pages, query) : undefined);
  /** Until the rules have come, there is nothing on their page to scroll to. */
  const isComplete = $derived(place.page !== "rules" || !!rules.value);
  let field = $state<HTMLInputElement>();
  let reader = $state<HTMLElement>();

  $effect(() => {
    if (!help.wantsFocus) return;
    help.wantsFocus = false;
    field?.focus();
  });

  let isDrawn = false;
  onMount(() => void (isDrawn = true));

  /** Scrolls to where the reader was, or else to the place's heading or to its first hit. */
  function arrive(element: HTMLElement): void {
    if (hits || !isComplete) return;
    const section = [...element.querySelectorAll("section")].find(({ dataset }) => dataset.anchor === place.anchor);
    const firstHit = section?.querySelector("mark")?.offsetTop ?? 0;
    element.scrollTop = place.scrollTop ?? Math.max(section?.offsetTop ?? 0, firstHit - element.clientHeight / 2);
    // The link that led here is gone, and the focus with it.
    if (isDrawn && document.activeElement === document.body) element.focus();
  }

  function rememberScrolling(): void {
    if (!hits && isComplete) place.scrollTop = reader?.scrollTop;
  }

  function show({ page, section }: Hit): void {
    help.go({ page: page.name, anchor: section.anchor, query });
  }

  /** The help opens with the focus in the search field, so that field also turns the pages. */
  function press(event: KeyboardEvent): void {
    const height = reader?.clientHeight ?? 0;
    const top = { ArrowDown: 60, ArrowUp: -60, PageDown: height - 60, PageUp: 60 - height }[event.key];
    if (top) reader?.scrollBy({ top });
    else if (event.key === "Enter" && hits?.[0]) show(hits[0]);
    else return;
    event.preventDefault();
  }
</script>

<aside class="help" aria-label={t("help-title")}>
  <div class="row top">
    <button
      class="icon"
      aria-label={t("help-back")}
      title={t("help-back")}
      disabled={!help.canGoBack}
      onclick={() => help.back()}
    >
      <Icon.Back />
    </button>
    <h2>{t("help-title")}</h2>
    <input
      class="grow"
      aria-label={t("help-search")}
      placeholder={t("help-search")}
      bind:value={help.query}
      bind:this={field}
      onkeydown={press}
    />
    <button class="icon" aria-label={t("help-close")} title={t("help-close")} onclick={() => help.close()}>
      <Icon.Close />
    </button>
  </div>
  <Tabs
    label={t("help-parts")}
    tabs={TABS}
    current={place.page}
    name={(tab) => t(`help-tab-${tab}`)}
    onpick={(page) => help.go({ page })}
  />
  {#if !hits && place.terms?.length}<div class="note stack tight"><TermList terms={place.terms} /></div>{/if}
  {#if locale.language !== "de" && (hits || page?.language !== locale.language)}
    <p class="note muted">{t("help-german-only")}</p>
  {/if}
  {#key hits ?? place}
    <!-- It takes the focus so that the keyboard can scroll it. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <article tabindex="0" bind:this={reader} onscroll={rememberScrolling} {@attach arrive}>
      <Failure error={rules.error} />
      {#if hits}
        <Hits {hits} {query} onpick={show} />
      {:else if page}
        <PageView {page} {place} />
      {:else}
        <Contents {pages} />
      {/if}
    </article>
  {/key}
</aside>

<style>
  :global(:root) {
    --help-width: clamp(350px, 27vw, 520px);
  }
  /* A narrower window has no room to give, so there the help lies over the screen. */
  @media (min-width: 1200px) {
    :global(body:has(.help)) {
      padding-right: var(--help-width);
    }
  }
  :global(body:has(.help) dialog) {
    right: var(--help-width);
    max-width: calc(100vw - var(--help-width) - 24px);
  }
  aside {
    position: fixed;
    inset: 0 0 0 auto;
    /* Above the controls of the map. */
    z-index: 2000;
    display: flex;
    flex-direction: column;
    width: var(--help-width);
    border-left: 1px solid var(--edge);
    background: var(--paper);
  }
  .top {
    flex-wrap: nowrap;
    padding: 10px 8px 0;
  }
  .top button {
    display: grid;
    place-items: center;
  }
  aside > :global(nav) {
    padding: 0 6px;
  }
  aside > :global(nav button) {
    padding-inline: 7px;
  }
  .note {
    padding: 8px 14px;
    border-bottom: 1px solid var(--line);
    background: var(--shade);
  }
  article {
    position: relative;
    flex: 1;
    padding: 0 14px 24px;
    overflow: auto;
    line-height: 1.5;
    overflow-wrap: break-word;
    outline-offset: -2px;
  }
</style>
