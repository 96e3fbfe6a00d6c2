<script lang="ts">
  import Failure from "../components/Failure.svelte";
  import KeyLink from "../components/KeyLink.svelte";
  import Mark from "../components/Mark.svelte";
  import More from "../components/More.svelte";
  import { call } from "../lib/api";
  import type { DeviceKey } from "../lib/bindings";
  import { saveAs } from "../lib/files";
  import { day, keyOf } from "../lib/format";
  import { locale, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import { inDays } from "./outcomes";
  import ServiceDialog from "./ServiceDialog.svelte";
  import TextField from "./TextField.svelte";

  const DAYS_AHEAD = 90;
  let by = $state(inDays(DAYS_AHEAD));
  let dialog = $state.raw<{ of?: DeviceKey }>();
  const due = live(() => call("due", { by }));
  const save = (ending: string) =>
    saveAs(`${t("pdf-due")}.${ending}`, (path) => call("export_due", { by, language: locale.language, path }));
</script>

<section class="page stack">
  <div class="row bottom">
    <TextField label={t("due-by")} hint={t("operation-date-example")} bind:value={by} />
    {#each ["xlsx", "pdf", "ics"] as ending (ending)}
      <button disabled={!due.value?.length} onclick={() => save(ending)}>{t(`due-as-${ending}`)}</button>
    {/each}
    <span class="grow"></span>
    <button class="primary" disabled={session.readOnly} onclick={() => (dialog = {})}>{t("service-new")}</button>
  </div>
  <Failure error={due.error} />
  {#if due.value?.length}
    <More items={due.value}>
      {#snippet children(shown)}
        <table>
          <thead>
            <tr>
              <th>{t("due-on")}</th><th>{t("operation-device")}</th><th>{t("due-last")}</th>
              <th>{t("operation-note")}</th><th>{t("service-title")}</th>
            </tr>
          </thead>
          <tbody>
            {#each shown as { kind, device, place, on, overdue, last, note } (kind + device)}
              <tr>
                <td>
                  {day(on)}
                  {#if overdue}<Mark tone="warning" /> {t("due-overdue")}{/if}
                </td>
                <td><KeyLink key={keyOf(kind, device)} withKind /> {place}</td>
                <td>{day(last)}</td><td>{note}</td>
                <td>
                  <button class="link" disabled={session.readOnly} onclick={() => (dialog = { of: { kind, device } })}>
                    {t("service-new")}
                  </button>
                </td>
              </tr>
            {/each}
          </tbody>
        </table>
      {/snippet}
    </More>
  {:else if due.value}
    <p class="empty">{t("due-none")}</p>
  {/if}
</section>
{#if dialog}<ServiceDialog of={dialog.of} onclose={() => (dialog = undefined)} />{/if}
