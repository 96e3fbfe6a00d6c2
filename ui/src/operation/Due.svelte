<!-- The maintenance that is due. One maintenance can be recorded for many devices. -->
<script lang="ts">
  import { SvelteSet } from "svelte/reactivity";
  import Empty from "../components/Empty.svelte";
  import Failure from "../components/Failure.svelte";
  import KeyLink from "../components/KeyLink.svelte";
  import Mark from "../components/Mark.svelte";
  import More from "../components/More.svelte";
  import { call } from "../lib/api";
  import type { DeviceKey } from "../lib/bindings";
  import { saveAs } from "../lib/files";
  import { day, keyOf } from "../lib/format";
  import { locale, t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import { inDays } from "./outcomes";
  import ServiceDialog from "./ServiceDialog.svelte";
  import TextField from "./TextField.svelte";

  const DAYS_AHEAD = 90;
  let by = $state(inDays(DAYS_AHEAD));
  /** The devices of the open dialog. With none, it asks for one. */
  let servicing = $state.raw<DeviceKey[]>();
  const due = live(() => call("due", { by }));
  const ticked = new SvelteSet<string>();
  const nameOf = ({ kind, device }: DeviceKey): string => `${kind}:${device}`;
  const chosen = $derived(
    (due.value ?? []).filter((row) => ticked.has(nameOf(row))).map(({ kind, device }) => ({ kind, device })),
  );

  function tick(devices: DeviceKey[], isTicked: boolean): void {
    for (const name of devices.map(nameOf)) {
      if (isTicked) ticked.add(name);
      else ticked.delete(name);
    }
  }

  function closeDialog(isRecorded = false): void {
    if (isRecorded) tick(servicing ?? [], false);
    servicing = undefined;
  }

  const save = (ending: string) =>
    saveAs(`${t("pdf-due")}.${ending}`, (path) => call("export_due", { by, language: locale.language, path }));
</script>

{#snippet recordButton()}
  <button class="primary" disabled={session.readOnly} onclick={() => (servicing = chosen)}>
    <Icon.Add />{chosen.length ? t("service-for-chosen", { count: chosen.length }) : t("service-new")}
  </button>
{/snippet}

<section class="page stack">
  <div class="row bottom">
    <TextField label={t("due-by")} hint={t("operation-date-example")} bind:value={by} />
    {#each ["xlsx", "pdf", "ics"] as ending (ending)}
      <button disabled={!due.value?.length} onclick={() => save(ending)}>{t(`due-as-${ending}`)}</button>
    {/each}
    <span class="grow"></span>
    {#if due.value?.length !== 0}{@render recordButton()}{/if}
  </div>
  <Failure error={due.error} />
  {#if due.value?.length}
    <More items={due.value}>
      {#snippet children(shown)}
        <table>
          <thead>
            <tr>
              <td>
                <input
                  type="checkbox"
                  aria-label={t("service-choose-all")}
                  checked={chosen.length === due.value?.length}
                  onchange={(event) => tick(due.value ?? [], event.currentTarget.checked)}
                />
              </td>
              <th>{t("due-on")}</th><th>{t("operation-device")}</th><th>{t("due-last")}</th>
              <th>{t("operation-note")}</th><th>{t("service-title")}</th>
            </tr>
          </thead>
          <tbody>
            {#each shown as { kind, device, place, on, overdue, last, note } (kind + device)}
              <tr>
                <td>
                  <input
                    type="checkbox"
                    aria-label={t("service-choose", { id: device })}
                    checked={ticked.has(nameOf({ kind, device }))}
                    onchange={(event) => tick([{ kind, device }], event.currentTarget.checked)}
                  />
                </td>
                <td>
                  {day(on)}
                  {#if overdue}<Mark tone="warning" /> {t("due-overdue")}{/if}
                </td>
                <td><KeyLink key={keyOf(kind, device)} withKind /> {place}</td>
                <td>{day(last)}</td><td>{note}</td>
                <td>
                  <button class="link" disabled={session.readOnly} onclick={() => (servicing = [{ kind, device }])}>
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
    <Empty title={t("due-none")} about={t("due-about")}>{@render recordButton()}</Empty>
  {/if}
</section>
{#if servicing}<ServiceDialog of={servicing} onclose={closeDialog} />{/if}
