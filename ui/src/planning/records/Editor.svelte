<!-- One record. Each edit is saved at once. -->
<script lang="ts">
  import * as Icon from "../../lib/icons";
  import DeviceYears from "../../operation/DeviceYears.svelte";
  import PagerLife from "../../operation/PagerLife.svelte";
  import UnitSheet from "../../operation/UnitSheet.svelte";
  import Failure from "../../components/Failure.svelte";
  import Tabs from "../../components/Tabs.svelte";
  import ChangeList from "../../history/ChangeList.svelte";
  import { betweenSaves, call } from "../../lib/api";
  import type { RecordKey } from "../../lib/bindings";
  import { keyText, same } from "../../lib/format";
  import { t } from "../../lib/i18n.svelte";
  import { afterDrawing, answerTo, liveChecked, whileRechecking } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import PagerLoops from "../../pagers/PagerLoops.svelte";
  import PagerTools from "../../pagers/PagerTools.svelte";
  import ProfileTools from "../../pagers/ProfileTools.svelte";
  import ProofPanel from "../../commissioning/proof/ProofPanel.svelte";
  import Runs from "../../commissioning/programming/Runs.svelte";
  import FillButtons from "../../exchange/forms/FillButtons.svelte";
  import Convert from "../bulk/Convert.svelte";
  import RecordActions from "../bulk/RecordActions.svelte";
  import WhitelistTools from "../senders/WhitelistTools.svelte";
  import Commissioning from "../../commissioning/site/Commissioning.svelte";
  import Effective from "../sirens/Effective.svelte";
  import MowasOffer from "../sirens/MowasOffer.svelte";
  import { Draft } from "./draft.svelte";
  import Essentials from "./Essentials.svelte";
  import FieldRow from "./FieldRow.svelte";
  import FindingsLine from "./FindingsLine.svelte";
  import { type Fields, fieldsOf } from "./forms";
  import MergeInto from "./MergeInto.svelte";
  import UsedBy from "./UsedBy.svelte";

  interface Props {
    key: RecordKey;
    onrename?: (from: RecordKey, to: RecordKey) => void;
  }
  const { key: wanted, onrename }: Props = $props();

  let lastDraft: Draft | undefined;
  // The draft comes with the answer, so that an edit can never go to a record other than the one on screen.
  const fetched = liveChecked(async () => {
    const key = wanted;
    const draft = (lastDraft = lastDraft && same(lastDraft.key, key) ? lastDraft : new Draft(key));
    const ask = () => call("record_at_once", { key });
    // A record that is just being renamed has not gone.
    const found = (await ask()) ?? (await betweenSaves(ask));
    return found && { key, draft, ...found };
  });
  const view = $derived(fetched.value);
  /** This goes through all devices, so it is asked for once the record and its findings are drawn. */
  const usage = answerTo(() => {
    const key = view?.key;
    return key && afterDrawing().then(() => call("usage", { key }));
  });
  const fields = $derived(view ? view.draft.shownOver(view.record.value as Fields, view.revision) : {});
  const isOutdated = $derived(!!view && (view.rechecking || view.draft.isAheadOf(view.revision)));
  whileRechecking(() => isOutdated);
  const form = $derived.by(() => {
    const { conventions } = session;
    if (!conventions || wanted.kind === "boundary" || wanted.kind === "waiver" || wanted.kind === "form") return [];
    return fieldsOf(wanted.kind).filter((field) => !field.when || field.when(fields, conventions));
  });
  const aboutSite = (field?: string | null): boolean => /^(site|radio)/.test(field ?? "");
  const parts = $derived(
    wanted.kind === "siren"
      ? ["plan", "effective", "proof", "site", "operation", "history"]
      : wanted.kind === "pager"
        ? ["plan", "operation", "history"]
        : ["plan", "history"],
  );
  let part = $state("plan");
  let converting = $state<string>();

  $effect.pre(() => {
    if (navigation.field) part = aboutSite(navigation.field) ? "site" : "plan";
  });

  function followRename(from: RecordKey, to: RecordKey): void {
    onrename?.(from, to);
    if (same(from, wanted)) navigation.select(to.kind, [to]);
  }

  async function remove(key: RecordKey): Promise<void> {
    const deleted = await session.act(call("delete", { keys: [key] }), () => t("ui-deleted"));
    if (deleted !== undefined) navigation.select(key.kind, []);
  }
</script>

<section class="page stack">
  <Failure error={fetched.error} />
  {#if view}
    {@const { key, draft, record, findings } = view}
    {@const name = keyText(key)}
    <Essentials {key} {record} devices={usage.value?.devices} onproof={() => (part = "proof")} />
    <div class="row actions">
      {#if record.kind === "siren" && record.value.triggering}
        <button disabled={session.readOnly} onclick={() => (converting = name)}>{t("conversion-start")}</button>
      {/if}
      {#if record.kind === "siren" && record.value.triggering !== "analogue"}
        <button onclick={() => navigation.go("controller")}><Icon.Commissioning />{t("ui-to-programming")}</button>
      {/if}
      <RecordActions {key} />
      {#if key.kind !== "district"}
        <button disabled={session.readOnly} onclick={() => remove(key)}><Icon.Delete />{t("ui-delete")}</button>
      {/if}
    </div>
    <FindingsLine {key} {findings} {isOutdated} />
    <Tabs
      label={t("ui-parts")}
      tabs={parts}
      current={part}
      name={(tab) => t(`part-${tab}`)}
      onpick={(tab) => (part = tab)}
    />
    <!-- Another record gets a fresh form, without what was typed and refused. A renamed one keeps its form and focus. -->
    {#key draft}
      {#if part === "plan"}
        {#if record.kind === "pager"}<PagerLife pager={record.value} />{/if}
        {#if record.kind === "unit"}<UnitSheet unit={name} />{/if}
        <div class="stack form">
          {#each form as field (field.name)}
            <FieldRow
              {field}
              record={fields}
              findings={findings.filter((finding) => finding.field === field.name)}
              {isOutdated}
              apply={(patch) => draft.save(patch, field, followRename)}
            />
            {#if record.kind === "siren" && field.name === "mowas" && record.value.mowas}
              <MowasOffer siren={record.value} />
            {/if}
            {#if record.kind === "pager" && field.name === "unit"}<PagerLoops pager={name} />{/if}
          {/each}
        </div>
        <FillButtons kind={key.kind} ids={[name]} />
        {#if record.kind === "whitelist"}<WhitelistTools whitelist={record.value} />{/if}
        {#if record.kind === "profile"}<ProfileTools {name} />{/if}
        {#if record.kind === "pager"}<PagerTools pager={record.value} />{/if}
        {#if key.kind === "municipality" || key.kind === "unit"}<MergeInto {key} />{/if}
        <UsedBy {key} users={usage.value?.used_by ?? []} />
      {:else if part === "effective"}
        <Effective siren={name} />
      {:else if part === "operation"}
        <DeviceYears device={{ kind: key.kind, device: name }} />
      {:else if part === "proof"}
        <ProofPanel siren={name} />
      {:else if part === "site" && record.kind === "siren"}
        <Commissioning siren={record.value} findings={findings.filter(({ field }) => aboutSite(field))} />
      {:else}
        {#if key.kind === "siren"}<Runs siren={name} />{/if}
        <h3>{t("tab-changes")}</h3>
        <ChangeList about={key} />
      {/if}
    {/key}
  {:else if view === null}
    <p class="empty">{t("ui-gone")}</p>
  {/if}
</section>
{#if converting}<Convert sirens={[converting]} onclose={() => (converting = undefined)} />{/if}

<style>
  section {
    gap: 10px;
  }
  .actions:not(:has(*)) {
    display: none;
  }
  .form {
    gap: 7px;
  }
</style>
