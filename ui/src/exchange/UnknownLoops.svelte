<!-- Names the loops that a list of pagers has and the district lacks, and offers to create them. -->
<script lang="ts">
  import More from "../components/More.svelte";
  import Notice from "../components/Notice.svelte";
  import type { ImportOptions, UnknownLoop } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";

  let { loops, options = $bindable() }: { loops: UnknownLoop[]; options: ImportOptions } = $props();

  function choose(create_loops: boolean): void {
    options = { ...options, create_loops };
  }
</script>

{#if loops.length}
  <Notice tone="warning">
    <p><strong>{t("import-unknown-loops")}</strong></p>
    <More items={loops} step={10}>
      {#snippet children(shown)}
        {#each shown as { text }, index (index)}<p>{say(text)}</p>{/each}
      {/snippet}
    </More>
    {#if !options.create_loops && loops.some(({ sub }) => sub !== null)}
      <div class="row">
        <button onclick={() => choose(true)}><Icon.Add />{t("import-create-loops")}</button>
        <span class="grow">{t("import-create-loops-hint")}</span>
      </div>
    {/if}
  </Notice>
{/if}
{#if options.create_loops}
  <div class="row">
    <span>{t("import-creates-loops")}</span>
    <button class="link" onclick={() => choose(false)}>{t("import-create-no-loops")}</button>
  </div>
{/if}
