<!-- One page of the help. For a finding, it shows only that finding's rule. -->
<script lang="ts">
  import Notice from "../components/Notice.svelte";
  import { say, t } from "../lib/i18n.svelte";
  import type { Place } from "./help.svelte";
  import Markdown from "./Markdown.svelte";
  import Marked from "./Marked.svelte";
  import type { Page } from "./pages";

  const { page, place }: { page: Page; place: Place } = $props();
  const { finding, query } = $derived(place);
  const sections = $derived(page.sections.filter(({ anchor }) => !finding || anchor === finding.rule));
</script>

{#each sections as { anchor, title, depth, tokens }, index (index)}
  <section class="stack" lang={page.language} data-anchor={anchor}>
    <svelte:element this={`h${depth + 2}`} class="depth-{depth}"><Marked text={title} {query} /></svelte:element>
    {#if finding}
      <Notice tone={finding.severity}>
        <p>{say(finding.message)}</p>
        <small>
          {t("help-this-finding", { severity: t(`severity-${finding.severity}`), source: say(finding.source) })}
        </small>
      </Notice>
    {/if}
    <Markdown {tokens} page={page.name} {query} />
  </section>
{/each}

<style>
  section {
    gap: 8px;
    padding: 12px 0 6px;
  }
  section > :first-child {
    margin: 0;
    font-size: 1rem;
    font-weight: 700;
  }
  section > .depth-1 {
    font-size: 1.3rem;
  }
  section > .depth-2 {
    padding-bottom: 3px;
    border-bottom: 1px solid var(--line);
    font-size: 1.2rem;
  }
  section > .depth-3 {
    font-size: 1.1rem;
  }
</style>
