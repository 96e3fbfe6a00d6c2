<script lang="ts">
  import SignalLine from "../../components/SignalLine.svelte";
  import { typedNumber } from "../../lib/api";
  import type { Signal } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";

  const {
    id,
    signal,
    onchange,
  }: { id?: string; signal: Signal | null | undefined; onchange: (signal: object) => unknown } = $props();
  const parts = ["on_s", "off_s", "cycles"] as const;
</script>

<span class="row">
  {#each parts as part, index (part)}
    <label class="check">
      <span class="muted">{t(`signal-${part}`)}</span>
      <input
        id={index ? undefined : id}
        size="2"
        value={signal?.[part] ?? ""}
        onchange={(event) =>
          onchange({ on_s: 1, off_s: 0, cycles: 1, ...signal, [part]: typedNumber(event.currentTarget.value) ?? 0 })}
      />
    </label>
  {/each}
</span>
{#if signal}<SignalLine {signal} />{/if}
