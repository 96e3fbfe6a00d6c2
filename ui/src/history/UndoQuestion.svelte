<!-- Asks before undo takes back a change that the user may not mean. -->
<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import { call } from "../lib/api";
  import type { LastEntry, PastAlarm } from "../lib/bindings";
  import { moment, same } from "../lib/format";
  import { say, t } from "../lib/i18n.svelte";
  import { answerTo } from "../lib/live.svelte";
  import { navigation } from "../lib/navigation.svelte";
  import { session, type UndoQuestion } from "../lib/session.svelte";
  import WithdrawAlarm from "../operation/WithdrawAlarm.svelte";
  import ChangePreview from "../exchange/ChangePreview.svelte";

  const { question }: { question: UndoQuestion } = $props();
  const occasion = $derived(question.kind === "recorded" ? question.entry.occasion : null);
  const alarms = answerTo(() => (occasion ? call("past_alarms", {}) : undefined));
  const alarm = $derived(alarms.value?.find((past) => same(past.occasion, occasion)));
  const details = answerTo(() =>
    question.kind === "foreign" ? call("change_details", { id: question.change.id }) : undefined,
  );
  let withdrawing = $state.raw<PastAlarm>();
  const close = () => (session.undoQuestion = undefined);

  function goTo({ kind, device }: LastEntry): void {
    withdrawing = alarm;
    if (alarm) return;
    navigation.reveal(device);
    if (kind === "fault") navigation.go("faults");
    else if (kind === "proof") navigation.go("proof");
    close();
  }
</script>

{#if withdrawing}
  <WithdrawAlarm alarm={withdrawing} siren={null} onclose={close} />
{:else if question.kind === "foreign"}
  {@const { id, who, at, label } = question.change}
  <Dialog title={t("undo-foreign-title")} action={t("ui-undo")} onsubmit={() => session.undoChange(id)} onclose={close}>
    <p>{t("undo-foreign", { who, when: moment(at) })} <strong>{say(label)}</strong></p>
    <ChangePreview changes={details.value ?? []} />
  </Dialog>
{:else}
  {@const { entry, change } = question}
  <Dialog
    title={t("undo-entry-title")}
    action={alarm ? `${t("withdraw")} …` : t("undo-go-to-entry")}
    disabled={alarms.isAsking}
    onsubmit={() => goTo(entry)}
    onclose={close}
  >
    <!-- The focus starts here, so that Enter does not undo the older change. -->
    <p tabindex="-1" {@attach (words) => void setTimeout(() => words.focus())}>
      {t("undo-entry", { kind: t(`last-entry-${entry.kind}`), when: moment(entry.at) })}
    </p>
    {#if alarm}<p><strong>{say(alarm.title)}</strong></p>{/if}
    {#if change}
      <div class="row">
        <button type="button" class="link" onclick={() => session.undoChange(change.id)}>
          {t("undo-older", { who: change.who, label: say(change.label) })}
        </button>
      </div>
    {/if}
  </Dialog>
{/if}

<style>
  p:focus {
    outline: none;
  }
</style>
