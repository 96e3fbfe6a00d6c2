<script lang="ts">
  import Empty from "../../components/Empty.svelte";
  import OpenFaults from "../../operation/OpenFaults.svelte";
  import Failure from "../../components/Failure.svelte";
  import Notice from "../../components/Notice.svelte";
  import IdentityField from "../../components/IdentityField.svelte";
  import IdentitySelect from "../../components/IdentitySelect.svelte";
  import Tabs from "../../components/Tabs.svelte";
  import { call } from "../../lib/api";
  import type { Basis, TimedCallout } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import MapView from "../map/MapView.svelte";
  import { rehearsalScene } from "../map/scenes";
  import BasisSelect from "./BasisSelect.svelte";
  import Reached from "./Reached.svelte";
  import Sequence from "./Sequence.svelte";
  import SubPicker from "./SubPicker.svelte";

  const PAUSE_S = 30;
  let basis = $state<Basis>("plan");
  let from = $state<number | null>(null);
  let gssi = $state<number | null>(null);
  let subs = $state<number[]>([]);
  let text = $state("");
  let view = $state("list");
  let sends = $state<TimedCallout[]>([]);
  const callout = $derived(from && gssi && subs.length ? { from, gssi, subs: [...subs], text, number: 0 } : undefined);
  const result = live(() => callout && call("rehearse", { basis, callout }));

  function append(): void {
    if (!callout) return;
    const last = sends.at(-1);
    // With the same number, a receiver would drop it as a repeat.
    sends.push({ ...callout, number: sends.length % 256, at_s: last ? last.at_s + PAUSE_S : 0 });
    subs = [];
    view = "sequence";
  }
</script>

<div class="split narrow">
  <div class="page stack">
    <BasisSelect bind:basis />
    <IdentitySelect kind="sender" label={t("kind-sender")} bind:value={from} />
    <IdentityField kind="issi" label={t("rehearsal-other-sender")} bind:value={from} />
    <IdentitySelect kind="group" label={t("field-group")} bind:value={gssi} />
    <SubPicker {gssi} bind:subs />
    <label class="labelled"><span>{t("rehearsal-text")}</span><textarea rows="2" bind:value={text}></textarea></label>
    <button disabled={!callout} onclick={append}>{t("rehearsal-append")}</button>
  </div>
  <section class="page stack">
    <Tabs
      label={t("ui-parts")}
      tabs={["list", "map", "sequence"]}
      current={view}
      name={(tab) => t(`rehearsal-view-${tab}`)}
      onpick={(tab) => (view = tab)}
    />
    <Failure error={result.error} />
    <OpenFaults among={result.value?.faulty ?? []} />
    {#each result.value?.problems ?? [] as { severity, message }, index (index)}
      <Notice tone={severity}>{say(message)}</Notice>
    {/each}
    {#if result.value && view !== "sequence"}
      <p class="muted">{say(result.value.basis.text)}</p>
    {/if}
    {#if view === "sequence"}
      <Sequence {basis} bind:sends />
    {:else if !result.value}
      <Empty title={t("empty-rehearsal")} about={t("rehearsal-hint")} />
    {:else if view === "map"}
      <MapView scene={rehearsalScene(result.value)} />
    {:else}
      <Reached rehearsed={result.value} />
    {/if}
  </section>
</div>

<style>
  .split {
    grid-template-columns: 330px minmax(0, 1fr);
  }
  div.page {
    gap: 8px;
  }
</style>
