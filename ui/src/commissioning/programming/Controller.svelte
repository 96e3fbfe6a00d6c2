<!-- Read, show the changes, write, show the result. -->
<script lang="ts">
  import Busy from "../../components/Busy.svelte";
  import Failure from "../../components/Failure.svelte";
  import FindingNote from "../../components/FindingNote.svelte";
  import Mark from "../../components/Mark.svelte";
  import { call } from "../../lib/api";
  import type { ControllerStatus, RunResult, Transfer } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import { Task } from "../../lib/task.svelte";
  import { connection } from "./line.svelte";
  import LineSettings from "./LineSettings.svelte";
  import RunResultView from "./RunResultView.svelte";
  import Runs from "./Runs.svelte";

  const { siren }: { siren: string } = $props();
  const task = new Task<Transfer>();
  const watch = new Task<ControllerStatus>();
  const blocking = live(() => call("blocking", { siren }));
  const idle = $derived(!!connection.port && !task.running && !watch.running);
  let replaced = $state(false);
  let report = $state.raw<RunResult>();
  /** The run whose backup is to be written, in place of the plan. */
  let restoring: string | undefined;
  const request = $derived({ siren, connection, replaced });

  async function write(run: string | undefined, consent: string | null): Promise<void> {
    [restoring, report] = [run, undefined];
    report = await (run ? task.run("restore", { request, run, consent }) : task.run("program", { request, consent }));
  }

  async function verify(): Promise<void> {
    report = undefined;
    report = await task.run("verify", { request });
  }

  async function adopt(): Promise<void> {
    const adoption = await task.run("adopt", { siren, connection });
    if (!adoption) return;
    session.message = { words: t("change-adopted", { siren }) };
    await verify();
  }
</script>

{#if blocking.value?.length}
  <h3>{t("run-blocked-title")}</h3>
  {#each blocking.value as finding, index (index)}<FindingNote {finding} linked />{/each}
{/if}
<fieldset class="stack" disabled={task.running || watch.running}><LineSettings /></fieldset>
{#if !connection.port}<p class="muted">{t("port-pick")}</p>{/if}
<div class="row">
  <button
    class:primary={!report || !!report.outcome}
    disabled={!idle || !!blocking.value?.length || session.readOnly}
    onclick={() => write(undefined, null)}
  >
    {t("run-preview")}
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
{#if task.running}
  <Busy
    label={t(task.progress ? `device-phase-${task.progress.phase}` : "run-connecting")}
    done={task.progress?.done}
    total={task.progress?.total}
    oncancel={task.cancel}
  />
{/if}
<Failure error={task.error ?? watch.error} />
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
{#if report}
  <RunResultView
    {report}
    onwrite={() => write(restoring, report?.fingerprint ?? null)}
    ondiscard={() => (report = undefined)}
    onadopt={adopt}
  />
{/if}
<Runs {siren} onrestore={idle && !session.readOnly ? (run) => write(run, null) : undefined} />
