<!-- Withdraws a whole alarm, or one siren's result of it. -->
<script lang="ts">
  import WithdrawDialog from "../components/WithdrawDialog.svelte";
  import { call } from "../lib/api";
  import type { PastAlarm } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { answerTo } from "../lib/live.svelte";
  import AlarmEffects from "./AlarmEffects.svelte";

  const { alarm, siren, onclose }: { alarm: PastAlarm; siren: string | null; onclose: () => void } = $props();
  const effects = answerTo(() => call("withdrawal_effects", { occasion: alarm.occasion, siren }));
</script>

<WithdrawDialog
  title={siren ? t("alarm-withdraw-siren-title", { siren }) : t("alarm-withdraw-title")}
  withdraw={(reason) => call("withdraw_alarm", { occasion: alarm.occasion, siren, reason })}
  {onclose}
>
  <p><strong>{say(alarm.title)}</strong></p>
  <p>{t("alarm-withdraw-hint")}</p>
  {#if effects.value}<AlarmEffects title={t("alarm-withdraw-effects")} effects={effects.value} />{/if}
</WithdrawDialog>
