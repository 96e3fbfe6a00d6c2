<script lang="ts">
  import Busy from "../../components/Busy.svelte";
  import Failure from "../../components/Failure.svelte";
  import Notice from "../../components/Notice.svelte";
  import FieldChanges from "../../history/FieldChanges.svelte";
  import Terms from "../../help/Terms.svelte";
  import { call } from "../../lib/api";
  import type { RadioReading, SurveyReading } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import { Task } from "../../lib/task.svelte";
  import { pei } from "../programming/line.svelte";
  import PeiSettings from "./PeiSettings.svelte";
  import Survey from "./Survey.svelte";

  const { siren }: { siren: string } = $props();
  const task = new Task();
  const meter = new Task<SurveyReading>();
  let reading = $state.raw<RadioReading>();
  const compared = live(() => reading && call("compare_radio", { siren, reading }));
  const busy = $derived(task.running || meter.running);

  async function readRadio(): Promise<void> {
    const of = siren;
    const found = await task.run("read_radio", { line: pei, siren: of });
    if (found && !session.readOnly && (await task.run("adopt_radio_if_certain", { siren: of, reading: found }))) {
      // The message is green, which would mislead beside a radio that is off the network.
      const comparison = await task.run("compare_radio", { siren: of, reading: found });
      if (comparison?.problems.length === 0) session.message = { words: t("radio-adopted") };
    }
    reading = found;
  }

  function groups({ groups, lists_groups }: RadioReading): string {
    return say(groups) || (lists_groups ? "–" : t("radio-unknown"));
  }

  function registration({ registered }: RadioReading): string {
    if (registered === null) return t("radio-unknown");
    return t(registered ? "word-yes" : "word-no");
  }

  function signal({ signal_dbm, tells_signal }: RadioReading): string {
    return tells_signal ? String(signal_dbm ?? "–") : t("radio-unknown");
  }
</script>

<PeiSettings disabled={busy}>
  <button class="primary" disabled={!pei.port || busy} onclick={readRadio}>
    <Icon.Connect />{t("radio-read")}
  </button>
</PeiSettings>
<p class="muted">{pei.port ? "" : t("why-no-port")} {t("radio-untried")}</p>
{#if task.running}<Busy label={t("run-connecting")} />{/if}
<Failure error={task.error ?? meter.error} />
{#if reading && compared.value}
  {@const read = reading}
  {@const { changes, problems, practice } = compared.value}
  <div class="card stack tight">
    <h3>{[read.manufacturer, read.model, read.version].filter(Boolean).join(" · ")}</h3>
    <p>
      ISSI {read.issi ?? t("radio-unknown")} · {t("field-groups")}: {groups(read)} ·
      {t("radio-registered")}: {registration(read)} · {t("survey-signal")}: {signal(read)}
    </p>
    {#each problems as problem, index (index)}<Notice tone="error">{say(problem)}</Notice>{/each}
    {#if session.readOnly && !practice}<Notice tone="warning">{t("radio-not-recorded")}</Notice>{/if}
    {#if practice}
      <Notice tone="warning">{t("radio-practice")}</Notice>
    {:else if changes.length}
      <FieldChanges kind="siren" fields={changes} />
      <button disabled={session.readOnly} onclick={() => session.act(call("adopt_radio", { siren, reading: read }))}>
        {t("radio-adopt")}
      </button>
    {:else if !problems.length}
      <Notice tone="good">{t("radio-matches")}</Notice>
    {/if}
  </div>
{/if}
<div class="row">
  <h3 class="grow"><Terms text={t("survey-title")} /></h3>
  <button
    disabled={!pei.port || task.running}
    onclick={() => (meter.running ? meter.cancel() : meter.run("meter", { line: pei }))}
  >
    {t(meter.running ? "survey-stop" : "survey-start")}
  </button>
</div>
<Survey {siren} reception={meter.running ? meter.progress : undefined} />
