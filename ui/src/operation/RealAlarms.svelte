<!-- The alarms on record, and the form for one more. -->
<script lang="ts">
  import Failure from "../components/Failure.svelte";
  import Select from "../components/Select.svelte";
  import { call } from "../lib/api";
  import type { Occasion } from "../lib/bindings";
  import { saveAs } from "../lib/files";
  import { same } from "../lib/format";
  import { locale, say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import AlarmForm from "./AlarmForm.svelte";
  import AlarmResult from "./AlarmResult.svelte";

  const past = live(() => call("past_alarms", {}));
  let place = $state(0);
  let form = $state.raw<{ amended?: Occasion }>();
  const occasion = $derived(past.value?.[place]?.occasion);
  const compared = live(() => occasion && call("past_alarm", { occasion }));

  async function closeForm(recorded?: Occasion): Promise<void> {
    form = undefined;
    const found = (await call("past_alarms", {})).findIndex((alarm) => same(alarm.occasion, recorded));
    if (found >= 0) place = found;
  }

  const print = (alarm: Occasion) =>
    saveAs(`${t("pdf-alarm")} ${alarm.on}.pdf`, (path) =>
      call("report", { subject: { alarm }, language: locale.language, path }),
    );
</script>

{#if form}
  <AlarmForm amended={form.amended} onclose={closeForm} />
{:else}
  <section class="page stack">
    <div class="row bottom">
      {#if past.value && occasion}
        <Select
          label={t("tab-real-alarms")}
          bind:value={place}
          options={past.value.map(({ title }, index) => [index, say(title)] as const)}
        />
        <button onclick={() => print(occasion)}>{t("ui-pdf", { name: t("pdf-alarm") })}</button>
        <button disabled={session.readOnly} onclick={() => (form = { amended: occasion })}>{t("alarm-amend")}</button>
      {/if}
      <button class="primary" disabled={session.readOnly} onclick={() => (form = {})}>{t("alarm-new")}</button>
    </div>
    <Failure error={past.error ?? compared.error} />
    {#if compared.value}
      <AlarmResult compared={compared.value} />
    {:else if past.value?.length === 0}
      <p class="empty">{t("alarms-none")}</p>
    {/if}
  </section>
{/if}
