<!-- Sub-addresses by name or by number. -->
<script lang="ts">
  import Chip from "../../components/Chip.svelte";
  import Chooser from "../../components/Chooser.svelte";
  import SubInput from "../../components/SubInput.svelte";
  import Terms from "../../help/Terms.svelte";
  import { call } from "../../lib/api";
  import { locale, say, t } from "../../lib/i18n.svelte";
  import { answerTo, live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";

  let { gssi, subs = $bindable() }: { gssi: number | null; subs: number[] } = $props();
  let searching = $state(false);
  let typed = $state("");
  const known = live(() =>
    searching && gssi ? call("known_subs", { gssi, typed, language: locale.language }) : undefined,
  );
  const chosen = answerTo(() => call("explain", { state: session.state, subs: [...subs] }));

  function search(): void {
    typed = "";
    searching = true;
  }

  function add(sub: number): void {
    if (!subs.includes(sub)) subs = [...subs, sub];
  }
</script>

<div class="labelled">
  <span><Terms text={t("rehearsal-subs")} /></span>
  <button disabled={!gssi} onclick={search}>{t("rehearsal-by-name")}</button>
</div>
{#key subs.length}<SubInput value={undefined} onchange={add} />{/key}
{#each chosen.value ?? [] as { dec, hex, meaning } (dec)}
  <Chip name="{dec} · {hex} · {say(meaning)}" onremove={() => (subs = subs.filter((sub) => sub !== dec))} />
{/each}
{#if searching}
  <Chooser
    title={t("rehearsal-subs")}
    hint={t("ui-filter")}
    bind:typed
    found={known.value?.items}
    total={known.value?.total}
    onpick={([sub]) => add(sub)}
    onclose={() => (searching = false)}
  >
    {#snippet row([sub, name])}{name} ({sub}){/snippet}
  </Chooser>
{/if}
