<!-- The alarms on record, and the form for one more. -->
<script lang="ts">
  import Empty from "../components/Empty.svelte";
  import Failure from "../components/Failure.svelte";
  import Select from "../components/Select.svelte";
  import { call } from "../lib/api";
  import type { Occasion, PastAlarm } from "../lib/bindings";
  import { saveAs } from "../lib/files";
  import { same } from "../lib/format";
  import { locale, say, t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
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

{#snippet recordButton()}
  <button class="primary" disabled={session.readOnly} onclick={() => (entering.draft = new AlarmDraft())}>
    <Icon.Add />{t("alarm-new")}
  </button>
{/snippet}

{#if entering.draft}
  <AlarmForm draft={entering.draft} onclose={closeForm} />
{:else}
  <section class="page stack">
    {#if past.value && alarm}
      <div class="row bottom">
        <Select
          label={t("tab-real-alarms")}
          bind:value={() => place, (index) => (chosen = past.value?.[index]?.occasion)}
          options={past.value.map(({ title }, index) => [index, say(title)] as const)}
        />
        <span class="grow"></span>
        {@render recordButton()}
      </div>
      <div class="row">
        <button onclick={() => print(alarm.occasion)}><Icon.Pdf />{t("ui-pdf", { name: t("pdf-alarm") })}</button>
        <button disabled={session.readOnly} onclick={() => (entering.draft = new AlarmDraft(alarm.occasion))}>
          {t("alarm-amend")}
        </button>
        <button disabled={session.readOnly} onclick={() => (entering.draft = new AlarmDraft(alarm.occasion, alarm))}>
          <Icon.Edit />{t("withdraw-correct")}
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
      <Empty title={t("alarms-none")} about={t("real-alarms-about")}>{@render recordButton()}</Empty>
    {/if}
    <WithdrawnAlarms />
  </section>
{/if}
{#if withdrawing}<WithdrawAlarm {...withdrawing} onclose={() => (withdrawing = undefined)} />{/if}
