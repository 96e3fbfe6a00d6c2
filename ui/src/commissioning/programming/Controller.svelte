<!-- Read, show the changes, write, show the result. -->
<script lang="ts">
  import Busy from "../../components/Busy.svelte";
  import Failure from "../../components/Failure.svelte";
  import FindingNote from "../../components/FindingNote.svelte";
  import Mark from "../../components/Mark.svelte";
  import { call } from "../../lib/api";
  import type { Adoption, ControllerStatus, RunResult, Transfer } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { type Headway, Job, jobs } from "../../lib/jobs.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import { Task } from "../../lib/task.svelte";
  import AdoptDialog from "./AdoptDialog.svelte";
  import { connection } from "./line.svelte";
  import LineSettings from "./LineSettings.svelte";
  import RunResultView from "./RunResultView.svelte";
  import Runs from "./Runs.svelte";

  interface Shown {
    result: RunResult | undefined;
    /** The run whose backup is to be written, in place of the plan. */
    restoring?: string;
  }

  const { siren }: { siren: string } = $props();
  // svelte-ignore state_referenced_locally
  const job = jobs.attend(new Job<Transfer, Shown>("controller", siren, headway));
  const watch = new Task<ControllerStatus>();
  const blocking = live(() => call("blocking", { siren }));
  const idle = $derived(!!connection.port && !job.running && !watch.running);
  let replaced = $state(false);
  let adoption = $state.raw<Adoption>();
  const result = $derived(job.result?.result);
  const request = $derived({ siren, connection, replaced });

  function headway(transfer: Transfer | undefined): Headway {
    if (!transfer) return { label: t("run-connecting") };
    return { label: t(`device-phase-${transfer.phase}`), done: transfer.done, total: transfer.total };
  }

  async function write(run: string | undefined, consent: string | null): Promise<void> {
    job.result = undefined;
    const result = await (run
      ? job.run("restore", { request, run, consent })
      : job.run("program", { request, consent }));
    job.result = { result, restoring: run };
  }

  async function verify(): Promise<void> {
    job.result = undefined;
    job.result = { result: await job.run("verify", { request }) };
  }

  /** Without `consent`, or if the controller or the plan has changed since it was given, this only previews. */
  async function adopt(consent: string | null): Promise<void> {
    adoption = undefined;
    const found = await job.run("adopt", { request, consent });
    if (!found?.adopted) return void (adoption = found);
    job.result = undefined;
    session.message = { words: t("change-adopted", { siren: found.siren }) };
  }
</script>

{#if blocking.value?.length}
  <h3>{t("run-blocked-title")}</h3>
  {#each blocking.value as finding, index (index)}<FindingNote {finding} linked />{/each}
{/if}
<fieldset class="stack" disabled={job.running || watch.running}><LineSettings /></fieldset>
{#if !connection.port}<p class="muted">{t("port-pick")}</p>{/if}
<div class="row">
  <button
    class:primary={!result || !!result.outcome}
    disabled={!idle || !!blocking.value?.length || session.readOnly}
    onclick={() => write(undefined, null)}
  >
    <Icon.Connect />{t("run-preview")}
  </button>
  <button disabled={!idle} onclick={verify}>{t("run-verify")}</button>
  <button
    disabled={!idle && !watch.running}
    onclick={() => (watch.running ? watch.cancel() : watch.run("watch_controller", { siren, connection }))}
  >
    {t(watch.running ? "run-unwatch" : "run-watch")}
  </button>
  <label class="check"><input type="checkbox" bind:checked={replaced} />{t("run-replaced")}</label>
</div>
{#if job.running}
  <Busy {...job.headway} oncancel={job.cancel} />
{/if}
<Failure error={job.error ?? watch.error} />
{#if watch.running && watch.progress}
  <div class="card row">
    {#each Object.entries(watch.progress.conditions) as [condition, active] (condition)}
      <span class="check">
        <Mark tone={active ? "warning" : "open"} />{t(`device-condition-${condition}`)}: {t(
          active ? "word-yes" : "word-no",
        )}
      </span>
    {/each}
  </div>
{/if}
{#if result}
  <RunResultView
    {result}
    onwrite={() => write(job.result?.restoring, result?.fingerprint ?? null)}
    ondiscard={() => (job.result = undefined)}
    onadopt={() => adopt(null)}
  />
{/if}
{#if adoption}
  {@const { fingerprint } = adoption}
  <AdoptDialog {adoption} onsubmit={() => adopt(fingerprint)} onclose={() => (adoption = undefined)} />
{/if}
<Runs {siren} onrestore={idle && !session.readOnly ? (run) => write(run, null) : undefined} />
