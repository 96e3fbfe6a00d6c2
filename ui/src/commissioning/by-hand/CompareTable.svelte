<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import Notice from "../../components/Notice.svelte";
  import type { Comparison, Notation } from "../../lib/bindings";
  import { chooseFile } from "../../lib/files";
  import { t } from "../../lib/i18n.svelte";
  import { session } from "../../lib/session.svelte";
  import { Task } from "../../lib/task.svelte";
  import Comparisons from "../programming/Comparisons.svelte";

  const { siren, notation }: { siren: string; notation: Notation } = $props();
  const task = new Task();
  let pasted = $state("");
  let differences = $state.raw<Comparison[]>();

  async function load(): Promise<void> {
    const path = await chooseFile(["csv", "tsv", "txt"]);
    if (path) pasted = (await task.run("read_text", { path })) ?? pasted;
  }

  async function compare(): Promise<void> {
    differences = (await task.run("compare_table", { siren, pasted, notation }))?.filter(({ edit }) => edit !== "keep");
  }
</script>

<h3>{t("manual-compare-title")}</h3>
<label class="labelled">
  <span>{t("manual-compare-hint")}</span><textarea rows="4" bind:value={pasted}></textarea>
</label>
<div class="row">
  <button disabled={!pasted.trim() || session.readOnly} onclick={compare}>{t("manual-compare")}</button>
  <button onclick={load}>{t("manual-load")}</button>
</div>
<Failure error={task.error} />
{#if differences}
  <Notice tone={differences.length ? "error" : "good"}>{t(differences.length ? "run-differs" : "run-matches")}</Notice>
  {#if differences.length}<Comparisons
      lines={differences}
      before={t("run-in-controller")}
      after={t("run-in-plan")}
    />{/if}
{/if}
