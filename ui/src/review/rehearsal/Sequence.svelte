<!-- Several alarms on one time line. Devices that do the same share a lane. -->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import { call } from "../../lib/api";
  import type { Basis, TimedCallout } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";

  let { basis, sends = $bindable() }: { basis: Basis; sends: TimedCallout[] } = $props();
  const MOST_NAMED = 8;
  const MOST_CYCLES = 100;
  const result = live(() => (sends.length ? call("play", { basis, sends: $state.snapshot(sends) }) : undefined));

  /** So many seconds, as a share of the time line's width. */
  function at(seconds: number): string {
    const length = Math.max(1, result.value?.length_s ?? 1);
    return `${(100 * seconds) / length}%`;
  }
</script>

{#each sends as send, index (index)}
  <div class="row">
    <label class="check">
      {t("sequence-at")} <input class="short" type="number" min="0" bind:value={send.at_s} /> s
    </label>
    <span class="grow">{t("sequence-send", { from: send.from, gssi: send.gssi, subs: send.subs })}</span>
    <button class="icon" aria-label={t("ui-remove", { name: send.subs })} onclick={() => sends.splice(index, 1)}>
      <Icon.Close />
    </button>
  </div>
{:else}
  <p class="empty">{t("sequence-hint")}</p>
{/each}
<Failure error={result.error} />
{#if result.value}
  <p class="muted">{say(result.value.basis.text)}</p>
{/if}
{#each result.value?.lanes ?? [] as { kind, ids, soundings, marks }, index (index)}
  <div class="card stack tight">
    <h3>{t(`tab-${kind}`)} ({ids.length}): {say(ids.slice(0, MOST_NAMED))}{ids.length > MOST_NAMED ? " …" : ""}</h3>
    {#if soundings.length}
      <svg height="58" role="img" aria-label={t("rehearsal-view-sequence")}>
        {#each soundings as { at_s, programme, signal, locked_until_s } (at_s)}
          <text x={at(at_s)} y="12">{t(`programme-${programme}`)}</text>
          <rect class="lock" x={at(at_s)} width={at(locked_until_s - at_s)} y="18" height="22" />
          {#each { length: Math.min(signal.cycles, MOST_CYCLES) }, cycle (cycle)}
            <rect x={at(at_s + cycle * (signal.on_s + signal.off_s))} width={at(signal.on_s)} y="18" height="22" />
          {/each}
        {/each}
        <text y="55">0 s</text><text x="100%" y="55" text-anchor="end">{result.value?.length_s} s</text>
        <text x="50%" y="55" text-anchor="middle">{t("sequence-legend")}</text>
      </svg>
    {/if}
    <ul class="plain">
      {#each marks as { at_s, what }, step (step)}<li><span class="muted">{at_s} s</span> {say(what)}</li>{/each}
    </ul>
  </div>
{/each}

<style>
  svg {
    width: 100%;
    fill: var(--accent);
  }
  text {
    fill: var(--muted);
    font-size: 12px;
  }
  .lock {
    fill: var(--line);
  }
  li span {
    display: inline-block;
    width: 3.5em;
    margin-right: 8px;
    text-align: right;
  }
</style>
