<!-- Shows what a log and the listeners' word come to, before it is recorded. -->
<script lang="ts">
  import Failure from "../components/Failure.svelte";
  import IdentitySelect from "../components/IdentitySelect.svelte";
  import Notice from "../components/Notice.svelte";
  import PathInput from "../components/PathInput.svelte";
  import RecordSelect from "../components/RecordSelect.svelte";
  import { call } from "../lib/api";
  import type { ComparedAlarm, Occasion } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import SubPicker from "../review/rehearsal/SubPicker.svelte";
  import AlarmEffects from "./AlarmEffects.svelte";
  import AlarmResult from "./AlarmResult.svelte";
  import type { AlarmDraft } from "./draft.svelte";
  import ListColumns from "./ListColumns.svelte";
  import Replies from "./Replies.svelte";
  import TextField from "./TextField.svelte";

  const { draft, onclose }: { draft: AlarmDraft; onclose: (recorded?: Occasion) => unknown } = $props();
  /** The municipality that the list is narrowed to. It outlasts a preview that fails. */
  let place = $state<string | null>();
  const account = $derived(draft.account);
  const preview = live(() => account && call("record_alarm", { account, preview: true }));
  const unanswered = $derived(
    (preview.value?.sirens ?? []).filter(
      ({ outcome, municipality }) => outcome === "unanswered" && (place === undefined || municipality === place),
    ),
  );
  const canRecord = $derived(
    preview.value !== undefined &&
      (!preview.value.concerns_nobody || draft.consents) &&
      (!draft.isCorrection || draft.reason.trim() !== ""),
  );

  function hearRest(): void {
    for (const { id } of unanswered) draft.tick(id, "heard");
  }

  function correctListeners(): void {
    draft.correctsListeners = true;
    draft.reason ||= t("alarm-disputed-reason");
  }

  function summary({ new_results: results, new_faults: faults, fault_changes, new_notes }: ComparedAlarm): string {
    if (draft.isCorrection) return t("alarm-corrected");
    if (new_notes && !results && !faults) return t("replies-notes-recorded", { count: new_notes });
    return results || faults || fault_changes.length
      ? t("alarm-recorded", { results, faults })
      : t("alarm-nothing-new");
  }

  async function record(): Promise<void> {
    if (!account) return;
    const corrects = account.corrects && { ...account.corrects, reason: draft.reason.trim() };
    const recorded = await session.act(
      call("record_alarm", { account: { ...account, corrects }, preview: false }),
      summary,
    );
    if (recorded) onclose(recorded.occasion);
  }
</script>

<div class="split narrow">
  <div class="page stack">
    {#if draft.isAmendment}<p class="muted">{t("alarm-amending")}</p>{/if}
    <fieldset class="stack" disabled={draft.isAmendment}>
      <IdentitySelect
        kind="sender"
        label={t("kind-sender")}
        bind:value={() => draft.sent.sender, (sender) => draft.send({ sender })}
      />
      <IdentitySelect
        kind="group"
        label={t("field-group")}
        bind:value={() => draft.sent.gssi, (gssi) => draft.send({ gssi })}
      />
      <SubPicker
        gssi={draft.sent.gssi}
        bind:subs={
          () => (draft.sent.sub === null ? [] : [draft.sent.sub]),
          (picked) => draft.send({ sub: picked.at(-1) ?? null })
        }
      />
      <div class="when">
        <TextField label={t("operation-date")} hint={t("operation-date-example")} bind:value={draft.on} />
        <TextField label={t("operation-time")} bind:value={draft.at} />
      </div>
    </fieldset>
    <PathInput label={t("alarm-log-file")} bind:path={draft.log} extensions={[]} />
    <Replies {draft} />
    <label class="labelled">
      <span>{t("alarm-other-siren")}</span>
      <RecordSelect kind="siren" onchange={(id) => typeof id === "string" && draft.tick(id, "heard")} />
    </label>
  </div>
  <section class="page stack">
    <div class="row actions">
      <button disabled={!unanswered.length} onclick={hearRest}>
        {place ? t("replies-all-heard-in", { place }) : t("alarm-all-heard")}
      </button>
      <span class="grow"></span>
      <button onclick={() => onclose()}>{t("ui-cancel")}</button>
      <button class="primary" disabled={!canRecord} onclick={record}>
        {t(draft.isCorrection ? "alarm-keep-correction" : "alarm-keep")}
      </button>
    </div>
    {#if draft.isCorrection}
      <Notice>
        <p>
          {draft.corrected
            ? t("alarm-correcting", { title: say(draft.corrected.title) })
            : t("alarm-correcting-listeners")}
        </p>
        <label class="labelled"><span>{t("alarm-needs-reason")}</span><input bind:value={draft.reason} /></label>
      </Notice>
    {/if}
    {#if draft.droppedTicks}<Notice tone="warning">{t("alarm-ticks-dropped")}</Notice>{/if}
    <Failure error={preview.error} />
    <ListColumns path={draft.log} kind="status-log" bind:corrections={draft.logColumns} />
    {#if preview.value}
      {#each preview.value.remarks as remark, index (index)}<Notice tone="warning">{say(remark)}</Notice>{/each}
      {#if preview.value.concerns_nobody}
        <label class="check"><input type="checkbox" bind:checked={draft.consents} />{t("alarm-nobody-consent")}</label>
      {/if}
      {#if preview.value.disputed.length}
        <Notice tone="warning">
          <p>{t("alarm-disputed", { sirens: preview.value.disputed.join(", ") })}</p>
          <p><button onclick={correctListeners}>{t("alarm-disputed-correct")}</button></p>
        </Notice>
      {/if}
      <AlarmEffects
        title={t("alarm-effects")}
        summary={t("alarm-would-record", { results: preview.value.new_results, faults: preview.value.new_faults })}
        effects={preview.value}
      />
      <AlarmResult
        compared={preview.value}
        listened={draft.listened}
        onlisten={(id, report) => draft.tick(id, report)}
        onnote={(id, note) => (draft.notes[id] = note)}
        bind:place
      />
    {:else if !account}
      <p class="empty">{t("alarm-form-hint")}</p>
    {/if}
  </section>
</div>

<style>
  .split.narrow {
    grid-template-columns: clamp(300px, 32%, 340px) minmax(0, 1fr);
  }
  .actions {
    position: sticky;
    top: -14px;
    z-index: 1;
    margin-block: -6px;
    padding-block: 6px;
    background: var(--paper);
  }
  fieldset,
  div.page {
    gap: 8px;
  }
  .when {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px;
  }
</style>
