<!-- One device's maintenance, to add to, correct or withdraw. -->
<script lang="ts">
  import Struck from "../components/Struck.svelte";
  import WithdrawDialog from "../components/WithdrawDialog.svelte";
  import { call } from "../lib/api";
  import type { DeviceKey, PastService } from "../lib/bindings";
  import { day } from "../lib/format";
  import { t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import { typedDay } from "./outcomes";
  import ServiceDialog from "./ServiceDialog.svelte";
  import ServiceFields from "./ServiceFields.svelte";

  const { device }: { device: DeviceKey } = $props();
  const services = live(() => call("services", { device }));
  const pending = live(() => call("pending_service", { device }));
  let isAdding = $state(false);
  let withdrawing = $state.raw<{ on: string; corrects: boolean }>();
  let typed = $state({ on: "", next: "", note: "" });

  function correct({ on, next, note }: PastService): void {
    typed = { on: typedDay(on), next: next ? typedDay(next) : "", note: note ?? "" };
    withdrawing = { on, corrects: true };
  }

  function withdraw(on: string, corrects: boolean, reason: string): Promise<unknown> {
    const correction = corrects ? { on: typed.on, next: typed.next || null, note: typed.note || null } : null;
    return call("withdraw_service", { device, on, reason, correction });
  }
</script>

<h3>{t("service-title")}</h3>
{#if pending.value}<p><strong>{t("service-pending", { day: day(pending.value) })}</strong></p>{/if}
{#each services.value ?? [] as service, index (index)}
  {@const { on, next, note, who, withdrawal } = service}
  <p>
    <Struck {withdrawal}>
      {day(on)}, {who}{note ? `: ${note}` : ""}
      {#if next}<span class="muted">· {t("service-next")}: {day(next)}</span>{/if}
    </Struck>
    {#if !withdrawal && !session.readOnly}
      <br /><button class="link" onclick={() => correct(service)}>{t("withdraw-correct")}</button> ·
      <button class="link" onclick={() => (withdrawing = { on, corrects: false })}>{t("withdraw-ellipsis")}</button>
    {/if}
  </p>
{:else}
  <p class="muted">{t("service-none")}</p>
{/each}
<button disabled={session.readOnly} onclick={() => (isAdding = true)}><Icon.Add />{t("service-new")}</button>
{#if isAdding}<ServiceDialog of={[device]} onclose={() => (isAdding = false)} />{/if}
{#if withdrawing}
  {@const { on, corrects } = withdrawing}
  <WithdrawDialog
    title={corrects ? t("service-correct-title") : t("service-withdraw-title", { day: day(on) })}
    action={corrects ? t("alarm-keep-correction") : undefined}
    done={corrects ? t("alarm-corrected") : undefined}
    withdraw={(reason) => withdraw(on, corrects, reason)}
    onclose={() => (withdrawing = undefined)}
  >
    {#if corrects}<ServiceFields bind:typed />{/if}
  </WithdrawDialog>
{/if}
