<!-- The alarms on record, and the form for one more. -->
<script lang="ts">
  import Failure from "../components/Failure.svelte";
  import Select from "../components/Select.svelte";
  import { call } from "../lib/api";
  import type { Occasion, PastAlarm } from "../lib/bindings";
  import { saveAs } from "../lib/files";
  import { same } from "../lib/format";
  import { locale, say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import AlarmForm from "./AlarmForm.svelte";
  import AlarmResult from "./AlarmResult.svelte";
  import { AlarmDraft, entering } from "./draft.svelte";
  import WithdrawAlarm from "./WithdrawAlarm.svelte";
  import WithdrawnAlarms from "./WithdrawnAlarms.svelte";

  const past = live(() => call("past_alarms", {}));
  /** The choice is kept as the alarm itself, since a merge or a withdrawal shifts the list. */
  let chosen = $state.raw<Occasion>();
  let withdrawing = $state.raw<{ alarm: PastAlarm; siren: string | null }>();
  const place = $derived(Math.max(0, past.value?.findIndex(({ occasion }) => same(occasion, chosen)) ?? 0));
  const alarm = $derived(past.value?.[place]);
  const compared = live(() => alarm && call("past_alarm", { occasion: alarm.occasion }));

  function closeForm(recorded?: Occasion): void {
    entering.draft = undefined;
    chosen = recorded ?? chosen;
  }

  const print = (alarm: Occasion) =>
    saveAs(`${t("pdf-alarm")} ${alarm.on}.pdf`, (path) =>
      call("report", { subject: { alarm }, language: locale.language, path }),
    );
</script>

{#if entering.draft}
  <AlarmForm draft={entering.draft} onclose={closeForm} />
{:else}
  <section class="page stack">
    <div class="row bottom">
      {#if past.value && alarm}
        <Select
          label={t("tab-real-alarms")}
          bind:value={() => place, (index) => (chosen = past.value?.[index]?.occasion)}
          options={past.value.map(({ title }, index) => [index, say(title)] as const)}
        />
      {/if}
      <span class="grow"></span>
      <button class="primary" disabled={session.readOnly} onclick={() => (entering.draft = new AlarmDraft())}>
        {t("alarm-new")}
      </button>
    </div>
    {#if alarm}
      <div class="row">
        <button onclick={() => print(alarm.occasion)}>{t("ui-pdf", { name: t("pdf-alarm") })}</button>
        <button disabled={session.readOnly} onclick={() => (entering.draft = new AlarmDraft(alarm.occasion))}>
          {t("alarm-amend")}
        </button>
        <button disabled={session.readOnly} onclick={() => (entering.draft = new AlarmDraft(alarm.occasion, alarm))}>
          {t("withdraw-correct")}
        </button>
        <button disabled={session.readOnly} onclick={() => (withdrawing = { alarm, siren: null })}>
          {t("alarm-withdraw-ellipsis")}
        </button>
      </div>
    {/if}
    <Failure error={past.error ?? compared.error} />
    {#if alarm && compared.value}
      <AlarmResult compared={compared.value} onwithdraw={(siren) => (withdrawing = { alarm, siren })} />
    {:else if past.value?.length === 0}
      <p class="empty">{t("alarms-none")}</p>
    {/if}
    <WithdrawnAlarms />
  </section>
{/if}
{#if withdrawing}<WithdrawAlarm {...withdrawing} onclose={() => (withdrawing = undefined)} />{/if}
