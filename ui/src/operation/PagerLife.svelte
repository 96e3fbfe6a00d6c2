<!-- Issues a pager, takes it back, sends it for repair or replaces it. -->
<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import Failure from "../components/Failure.svelte";
  import Select from "../components/Select.svelte";
  import { call } from "../lib/api";
  import type { Pager, PagerStatus } from "../lib/bindings";
  import { saveAs } from "../lib/files";
  import { locale, say, t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import { Work } from "../lib/task.svelte";

  const { pager }: { pager: Pager } = $props();
  const { id } = $derived(pager);
  const status = $derived(pager.status ?? "in-use");
  const isLost = $derived(status === "lost");
  const work = new Work();
  let dialog = $state<"issue" | "replace">();
  let holder = $state("");
  let spare = $state("");
  let cardMoves = $state(false);
  let oldBecomes = $state<PagerStatus>("in-repair");
  const spares = live(() => (dialog === "replace" ? call("spare_pagers", {}) : undefined));
  const others = $derived(spares.value?.filter((other) => other !== id) ?? []);

  const printReceipt = () =>
    saveAs(`${t("pdf-receipt")} ${id}.pdf`, (path) =>
      call("report", { subject: { receipt: id }, language: locale.language, path }),
    );

  /** The form changes little, so the window's foot says what was done. */
  function confirm(): void {
    session.message = { words: say(session.status?.undo) };
  }

  async function takeBack(forRepair: boolean): Promise<void> {
    if ((await session.act(call("return_pager", { id, for_repair: forRepair }))) !== undefined) confirm();
  }

  function close(): void {
    dialog = work.error = undefined;
    holder = spare = "";
  }

  async function submit(): Promise<void> {
    if (dialog === "issue") await work.run("issue_pager", { id, holder });
    else await work.run("replace_pager", { old: id, spare, card_moves: cardMoves, old_becomes: oldBecomes });
    if (work.error) return;
    close();
    confirm();
  }
</script>

<div class="row">
  {#if !session.readOnly}
    {#if status === "spare" || (status === "in-use" && !pager.holder)}
      <button onclick={() => (dialog = "issue")}>{t("pager-issue")} …</button>
    {/if}
    {#if status !== "spare"}
      {#if !isLost}<button onclick={() => takeBack(false)}>{t("pager-return")}</button>{/if}
      <button onclick={() => (dialog = "replace")}>{t("pager-replace")} …</button>
    {/if}
    {#if status === "spare" || status === "in-use"}
      <button onclick={() => takeBack(true)}>{t("pager-repair")}</button>
    {/if}
  {/if}
  {#if pager.holder}<button onclick={printReceipt}><Icon.Pdf />{t("ui-pdf", { name: t("pdf-receipt") })}</button>{/if}
</div>
{#if dialog === "issue"}
  <Dialog
    title={t("pager-issue")}
    action={t("pager-issue")}
    disabled={!holder.trim()}
    onsubmit={submit}
    onclose={close}
  >
    <label class="labelled"><span>{t("field-holder")}</span><input bind:value={holder} /></label>
    <Failure error={work.error} />
  </Dialog>
{:else if dialog === "replace"}
  <Dialog title={t("pager-replace")} action={t("pager-replace")} disabled={!spare} onsubmit={submit} onclose={close}>
    <p>{spares.value && !others.length ? t("pager-no-spares") : t("pager-replace-hint")}</p>
    <Select
      label={t("pager-spare")}
      bind:value={spare}
      options={[["", "–"], ...others.map((other) => [other, other] as const)]}
    />
    {#if isLost}<p>{t("pager-stays-lost")}</p>{:else}
      <Select
        label={t("pager-old-becomes")}
        bind:value={oldBecomes}
        options={(["in-repair", "spare", "lost"] as const).map((code) => [code, t(`pager-status-${code}`)] as const)}
      />{/if}
    <label class="check"><input type="checkbox" bind:checked={cardMoves} />{t("pager-card-moves")}</label>
    <Failure error={work.error} />
  </Dialog>
{/if}
