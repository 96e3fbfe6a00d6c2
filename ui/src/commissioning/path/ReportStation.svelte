<!-- The end of the path: the commissioning report, and the package for the office. -->
<script lang="ts">
  import Busy from "../../components/Busy.svelte";
  import Mark from "../../components/Mark.svelte";
  import { Choices } from "../../exchange/choices.svelte";
  import PackageChoices from "../../exchange/PackageChoices.svelte";
  import { call } from "../../lib/api";
  import type { CommissioningPath, PathProduct } from "../../lib/bindings";
  import { chooseTargetFor, saveAs } from "../../lib/files";
  import { locale, say, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import ReadinessNotice from "../readiness/ReadinessNotice.svelte";

  interface Props {
    siren: string;
    path: CommissioningPath | undefined;
    onsaved: () => void;
  }
  const { siren, path, onsaved }: Props = $props();
  const proof = live(() => call("proof", { siren }));
  const saved = $derived(path?.saved ?? []);
  const unfinished = $derived(
    path?.stations.filter(({ station, state }) => state !== "done" && station !== "report") ?? [],
  );
  const choices = new Choices();
  const packing = $derived({ sirens: [siren], with_holders: false, without_attachments: false, ...choices.packing });
  let writing = $state(false);
  const recordName = $derived(`${t("pdf-commissioning")} ${siren}.pdf`);

  async function writeBoth(): Promise<void> {
    const input = { siren, packing, language: locale.language };
    writing = true;
    try {
      const record = await chooseTargetFor(recordName);
      if (!record) return;
      const work = call("hand_over_siren", { ...input, record });
      await session.act(work, (written) => t("path-both-written", { record, package: written }));
      onsaved();
    } finally {
      writing = false;
    }
  }

  async function write(product: PathProduct, path: string): Promise<void> {
    const of = siren;
    writing = true;
    try {
      if (product === "report") await call("report", { subject: { siren: of }, language: locale.language, path });
      else await call("pack", { packing, path });
      await call("note_saved", { siren: of, product });
      onsaved();
    } finally {
      writing = false;
    }
  }
</script>

{#if proof.value}
  <ReadinessNotice readiness={proof.value.readiness} />
{/if}
{#if unfinished.length}
  <h3>{t("path-unfinished")}</h3>
  <ul class="plain stack tight">
    {#each unfinished as { station, state, note } (station)}
      <li><Mark tone={state === "wrong" ? "error" : "open"} /> {t(`station-${station}`)}: {say(note)}</li>
    {/each}
  </ul>
{/if}
<h3>{t("path-handover")}</h3>
<p class="muted">{t("path-handover-hint")} {t("handover-classified")}</p>
<div class="row bottom">
  <div class="stack tight"><PackageChoices sirens={[siren]} {choices} /></div>
  <button class:primary={saved.length < 2} disabled={writing || !choices.isComplete} onclick={writeBoth}>
    <Icon.Write />{t("path-save-both")}
  </button>
</div>
<div class="row">
  <button class="link" disabled={writing} onclick={() => saveAs(recordName, (path) => write("report", path))}>
    {t("path-save-report")}
  </button>
  {#if saved.includes("report")}<span><Mark tone="good" /> {t("path-saved")}</span>{/if}
</div>
<div class="row">
  <button
    class="link"
    disabled={writing || !choices.isComplete}
    onclick={() => saveAs(`${siren}.awpaket`, (path) => write("package", path))}
  >
    {t("path-save-package")}
  </button>
  {#if saved.includes("package")}<span><Mark tone="good" /> {t("path-saved")}</span>{/if}
</div>
{#if writing}<Busy label={t("path-writing")} />{/if}
