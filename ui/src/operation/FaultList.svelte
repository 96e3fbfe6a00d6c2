<!-- The faults of the district, or `of` one device. -->
<script lang="ts">
  import Empty from "../components/Empty.svelte";
  import Failure from "../components/Failure.svelte";
  import KeyLink from "../components/KeyLink.svelte";
  import Mark from "../components/Mark.svelte";
  import More from "../components/More.svelte";
  import Struck from "../components/Struck.svelte";
  import WithdrawDialog from "../components/WithdrawDialog.svelte";
  import { call } from "../lib/api";
  import type { DescribedFault, DeviceKey } from "../lib/bindings";
  import { day, keyOf } from "../lib/format";
  import { say, t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import FaultDialog from "./FaultDialog.svelte";

  const { of }: { of?: DeviceKey } = $props();
  const all = live(() => call("faults", {}));
  let withClosed = $state(false);
  let dialog = $state.raw<{ fault?: DescribedFault }>();
  let reopening = $state.raw<DescribedFault>();
  const faults = $derived(
    all.value?.filter(
      ({ kind, device, open }) => (withClosed || open) && (!of || (kind === of.kind && device === of.device)),
    ),
  );
  const none = $derived(withClosed ? t("faults-none") : t("faults-none-open"));
</script>

{#snippet reportButton()}
  <button class:primary={!of} disabled={session.readOnly} onclick={() => (dialog = {})}>
    <Icon.Add />{t("fault-open")}
  </button>
{/snippet}

<div class="row">
  <label class="check grow"><input type="checkbox" bind:checked={withClosed} />{t("faults-with-closed")}</label>
  {#if of || faults?.length}{@render reportButton()}{/if}
</div>
<Failure error={all.error} />
{#if faults?.length}
  <More items={faults}>
    {#snippet children(shown)}
      <table>
        <thead>
          <tr>
            <th>{t("fault-number")}</th>
            {#if !of}<th>{t("operation-device")}</th>{/if}
            <th>{t("fault-since")}</th><th>{t("fault-what")}</th><th>{t("field-status")}</th>
          </tr>
        </thead>
        <tbody>
          {#each shown as fault (fault.number)}
            {@const photos = fault.remarks.filter(({ photo }) => photo).length}
            <tr>
              <td>{fault.number}</td>
              {#if !of}<td><KeyLink key={keyOf(fault.kind, fault.device)} withKind /> {fault.place}</td>{/if}
              <td>{day(fault.since)}</td>
              <td>
                {say(fault.what)}
                {#each fault.remarks as { on, note, withdrawal }, index (index)}<p class="muted">
                    <Struck {withdrawal}>{note ?? (withdrawal ? t("fault-closed-on", { day: day(on) }) : "")}</Struck>
                  </p>{/each}
                {#if photos}<p class="muted">{t("fault-photos", { count: photos })}</p>{/if}
              </td>
              <td class="status">
                <Mark tone={fault.open ? "error" : "good"} />
                {fault.closed
                  ? t("fault-closed-on", { day: day(fault.closed) })
                  : t(fault.does_not_sound ? "fault-is-open-silent" : "fault-is-open")}<br />
                <button class="link" onclick={() => (dialog = { fault })}>{t("fault-edit")}</button>
                {#if fault.can_reopen && !session.readOnly}
                  <br /><button class="link" onclick={() => (reopening = fault)}>{t("fault-reopen-ellipsis")}</button>
                {/if}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/snippet}
  </More>
{:else if faults && of}
  <p class="muted">{none}</p>
{:else if faults}
  <Empty title={none} about={t("faults-about")}>{@render reportButton()}</Empty>
{/if}
{#if dialog}<FaultDialog fault={dialog.fault} {of} onclose={() => (dialog = undefined)} />{/if}
{#if reopening}
  {@const { number, what } = reopening}
  <WithdrawDialog
    title={t("fault-reopen-title", { number: String(number) })}
    action={t("fault-reopen")}
    done={t("fault-reopened", { number: String(number) })}
    withdraw={(reason) => call("reopen_fault", { number, reason })}
    onclose={() => (reopening = undefined)}
  >
    <p><strong>{say(what)}</strong></p>
  </WithdrawDialog>
{/if}

<style>
  .status {
    white-space: nowrap;
  }
</style>
