<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import Mark from "../../components/Mark.svelte";
  import IdentitySelect from "../../components/IdentitySelect.svelte";
  import type { DescribedMessage, NamedIdentity } from "../../lib/bindings";
  import { locale, say, t } from "../../lib/i18n.svelte";
  import { Job, jobs } from "../../lib/jobs.svelte";
  import { Task } from "../../lib/task.svelte";
  import { pei } from "../programming/line.svelte";
  import PeiSettings from "./PeiSettings.svelte";

  type Received = DescribedMessage & { at: Date };

  const KEPT = 300;
  const MOST_NAMED = 30;
  const monitor = jobs.attend(
    new Job<DescribedMessage, Received[]>("monitor", undefined, () => ({ label: t("monitor-listening") }), show),
  );
  monitor.lasting = true;
  const decoder = new Task();
  let typed = $state("");
  let from = $state<number | null>(null);
  let gssi = $state<number | null>(null);

  function show(message: DescribedMessage): void {
    monitor.result = [{ ...message, at: new Date() }, ...(monitor.result ?? [])].slice(0, KEPT);
  }

  function party(named: NamedIdentity | null): string {
    if (!named) return t("radio-unknown");
    return named.name ? `${named.name} (${named.identity})` : String(named.identity);
  }

  async function decode(): Promise<void> {
    const parts = typed.split("\n").filter((line) => line.trim());
    for (const message of (await decoder.run("decode", { parts, from, gssi })) ?? []) show(message);
  }
</script>

<section class="page stack">
  <PeiSettings disabled={monitor.running}>
    <button
      class="primary"
      disabled={!pei.port}
      onclick={() => (monitor.running ? monitor.cancel() : monitor.run("monitor", { line: pei }))}
    >
      {t(monitor.running ? "monitor-stop" : "monitor-start")}
    </button>
    <span class="muted">{t(pei.port ? "monitor-hint" : "why-no-port")}</span>
  </PeiSettings>
  {#if monitor.running}<p class="muted">{t("monitor-routing")}</p>{/if}
  <div class="row bottom">
    <label class="labelled grow">
      <span>{t("monitor-hex")}</span><textarea rows="1" spellcheck="false" bind:value={typed}></textarea>
    </label>
    <IdentitySelect kind="sender" label={t("kind-sender")} bind:value={from} />
    <IdentitySelect kind="group" label={t("field-group")} bind:value={gssi} />
    <button disabled={!typed.trim()} onclick={decode}>{t("monitor-decode")}</button>
  </div>
  <Failure error={monitor.error ?? decoder.error} />
  {#each monitor.result ?? [] as message (message)}
    <div class="card stack tight">
      <h3>
        {#if message.kind === "malformed"}<Mark tone="error" />{/if}
        <span class="muted">{message.at.toLocaleTimeString(locale.language)}</span>
        {say(message.summary)}
      </h3>
      {#if message.from || message.to}<p>{party(message.from)} → {party(message.to)}</p>{/if}
      {#each message.named_subs as sub, index (index)}<p>
          {t("console-address", { dec: sub.dec, hex: sub.hex, meaning: sub.meaning })}{sub.name ? ` · ${sub.name}` : ""}
        </p>{/each}
      {#if message.text}<q>{message.text}</q>{/if}
      {#each message.notes as note, index (index)}<p class="warning">{say(note)}</p>{/each}
      {#if message.triggers}
        {@const { sirens, pagers } = message.triggers}
        <p>
          <strong>{t("rehearsal-reached", { sirens: sirens.length, pagers: pagers.length })}</strong>
          {say([...sirens, ...pagers].slice(0, MOST_NAMED).map(({ id }) => id))}
        </p>
      {/if}
      <small class="muted">{t("monitor-raw", { hex: message.raw })}</small>
    </div>
  {/each}
</section>

<style>
  small {
    overflow-wrap: anywhere;
  }
</style>
