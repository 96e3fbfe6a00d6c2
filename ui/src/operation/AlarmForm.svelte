<!-- Shows what a log and the listeners' word come to, before it is recorded for good. -->
<script lang="ts">
  import { untrack } from "svelte";
  import Failure from "../components/Failure.svelte";
  import IdentitySelect from "../components/IdentitySelect.svelte";
  import Notice from "../components/Notice.svelte";
  import PathInput from "../components/PathInput.svelte";
  import RecordSelect from "../components/RecordSelect.svelte";
  import { call } from "../lib/api";
  import type { AlarmAccount, AlarmReport, Occasion } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import SubPicker from "../review/rehearsal/SubPicker.svelte";
  import AlarmResult from "./AlarmResult.svelte";
  import { inDays, typedDay } from "./outcomes";
  import TextField from "./TextField.svelte";

  const { amended, onclose }: { amended?: Occasion; onclose: (recorded?: Occasion) => unknown } = $props();
  const first = untrack(() => amended);
  let sender = $state(first?.alarm.sender ?? null);
  let gssi = $state(first?.alarm.address.gssi ?? null);
  let subs = $state(first ? [first.alarm.address.sub] : []);
  let on = $state(first ? typedDay(first.on) : inDays(0));
  let at = $state(first?.at ?? "");
  let log = $state("");
  let listened = $state<Record<string, AlarmReport>>({});
  const account = $derived.by((): AlarmAccount | undefined => {
    const sub = subs[0];
    if (!sender || !gssi || sub === undefined || !on) return undefined;
    return {
      occasion: { on, at: at || null, alarm: { sender, address: { gssi, sub } } },
      log: log || null,
      listened: Object.entries(listened).filter(([, report]) => report !== "nothing"),
    };
  });
  const preview = live(() => account && call("record_alarm", { account, preview: true }));

  const unanswered = $derived(preview.value?.sirens.filter(({ outcome }) => outcome === "unanswered") ?? []);

  function hearRest(): void {
    for (const { id } of unanswered) listened[id] = "heard";
  }

  async function record(): Promise<void> {
    if (!account) return;
    const recorded = await session.act(call("record_alarm", { account, preview: false }), (alarm) =>
      t("alarm-recorded", { results: alarm.new_results, faults: alarm.new_faults }),
    );
    if (recorded) onclose(recorded.occasion);
  }
</script>

<div class="split narrow">
  <div class="page stack">
    <IdentitySelect kind="sender" label={t("kind-sender")} bind:value={sender} />
    <IdentitySelect kind="group" label={t("field-group")} bind:value={gssi} />
    <SubPicker {gssi} bind:subs={() => subs, (picked) => (subs = picked.slice(-1))} />
    <div class="when">
      <TextField label={t("operation-date")} hint={t("operation-date-example")} bind:value={on} />
      <TextField label={t("operation-time")} bind:value={at} />
    </div>
    <PathInput label={t("alarm-log-file")} bind:path={log} extensions={[]} />
    <label class="labelled">
      <span>{t("alarm-other-siren")}</span>
      <RecordSelect kind="siren" onchange={(id) => typeof id === "string" && (listened[id] = "heard")} />
    </label>
  </div>
  <section class="page stack">
    <div class="row">
      <p class="grow muted">{t("alarm-is-final")}</p>
      <button disabled={!unanswered.length} onclick={hearRest}>{t("alarm-all-heard")}</button>
      <button onclick={() => onclose()}>{t("ui-cancel")}</button>
      <button class="primary" disabled={!preview.value} onclick={record}>{t("alarm-keep")}</button>
    </div>
    <Failure error={preview.error} />
    {#if preview.value}
      {#each preview.value.remarks as remark, index (index)}<Notice tone="warning">{say(remark)}</Notice>{/each}
      <AlarmResult compared={preview.value} {listened} onlisten={(id, report) => (listened[id] = report)} />
    {:else if !account}
      <p class="empty">{t("alarm-form-hint")}</p>
    {/if}
  </section>
</div>

<style>
  .split.narrow {
    grid-template-columns: 340px minmax(0, 1fr);
  }
  div.page {
    gap: 8px;
  }
  .when {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px;
  }
</style>
