<script lang="ts">
  import Busy from "../components/Busy.svelte";
  import Notice from "../components/Notice.svelte";
  import { call } from "../lib/api";
  import type { JsonValue, PackageProgress } from "../lib/bindings";
  import { chooseTargetFor } from "../lib/files";
  import { keyText } from "../lib/format";
  import { t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { live } from "../lib/live.svelte";
  import { navigation } from "../lib/navigation.svelte";
  import { session } from "../lib/session.svelte";
  import { Work } from "../lib/task.svelte";
  import References from "../planning/records/References.svelte";
  import { listSirens } from "../review/overview/states";
  import { Choices } from "./choices.svelte";
  import Merge from "./Merge.svelte";
  import PackageChoices from "./PackageChoices.svelte";

  let sirens = $state.raw<JsonValue[]>([]);
  const choices = new Choices();
  let withHolders = $state(false);
  let withAttachments = $state(true);
  const writing = new Work<PackageProgress>();
  const marked = $derived(navigation.selected.siren?.map(keyText) ?? []);
  const packing = $derived({
    sirens: sirens.map(String),
    with_holders: withHolders && !sirens.length,
    ...choices.packing,
    without_attachments: !withAttachments,
  });

  const overview = live(() => call("overview", {}));
  const contents = $derived(
    sirens.length
      ? t("handover-holds", { count: sirens.length })
      : t("handover-holds-all", { count: session.status?.sirens }),
  );
  /** The installer could not program these. */
  const blocked = $derived(
    (overview.value?.faulty ?? [])
      .filter(({ id }) => !sirens.length || sirens.includes(id))
      .filter(({ reasons }) => reasons.some(({ kind }) => kind === "plan-error"))
      .map(({ id }) => id),
  );

  async function write(): Promise<void> {
    const path = await chooseTargetFor(`${session.status?.district.name}.awpaket`);
    if (!path) return;
    const words = `${t("ui-written", { path })} ${contents}`;
    await writing.run("pack", { packing, path });
    // The user may be on another screen by now.
    session.message = writing.error ? { error: writing.error } : { words };
  }
</script>

<div class="split">
  <section class="page stack">
    <h2>{t("handover-pack")}</h2>
    <div class="labelled">
      <label class="muted" for="packed">{t("handover-sirens")}</label>
      <References id="packed" kind="siren" keys={sirens} onchange={(keys) => (sirens = keys)} />
      {#if marked.length > 1}<button onclick={() => (sirens = marked)}>
          {t("handover-marked", { count: marked.length })}
        </button>{/if}
    </div>
    <label class="check">
      <input type="checkbox" disabled={sirens.length > 0} bind:checked={withHolders} />{t("handover-holders")}
    </label>
    <label class="check"><input type="checkbox" bind:checked={withAttachments} />{t("handover-attachments")}</label>
    <PackageChoices sirens={sirens.map(String)} {choices} />
    <p>{contents}</p>
    {#if blocked.length}
      {@const label = t("handover-blocked", { count: blocked.length })}
      <Notice tone="warning"><button class="link" onclick={() => listSirens(label, blocked)}>{label}</button></Notice>
    {/if}
    <button class="primary" disabled={writing.running || !choices.isComplete} onclick={write}>
      <Icon.Write />{t("handover-write")}
    </button>
    {#if writing.running}<Busy label={t("handover-writing")} {...writing.progress} oncancel={writing.cancel} />{/if}
    <p class="muted">{t("handover-classified")}</p>
  </section>
  <Merge />
</div>

<style>
  .split {
    grid-template-columns: max(310px, 38%) minmax(0, 1fr);
  }
</style>
