<!-- What one asks first about a record: which it is, whether it works, and what depends on it. -->
<script lang="ts">
  import ReadinessMark from "../../components/ReadinessMark.svelte";
  import { call } from "../../lib/api";
  import type { AnyRecord, RecordKey, Usage } from "../../lib/bindings";
  import { keyText } from "../../lib/format";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";

  interface Props {
    key: RecordKey;
    record: AnyRecord;
    devices: Usage["devices"] | undefined;
    onproof: () => void;
  }
  const { key, record, devices, onproof }: Props = $props();
  const title = $derived(knownAs(record));
  const kindAndKey = $derived(`${t(`kind-${key.kind}`)} ${keyText(key)}`);
  const facts = $derived([title && kindAndKey, ...factsOf(record)].filter(Boolean));
  const siren = $derived(key.kind === "siren" ? key.key : undefined);
  const holding = live(() => (siren ? call("holding", { siren }) : undefined));
  const readiness = $derived(holding.value?.id === siren ? holding.value?.readiness : undefined);

  /** The name that people know a record by, where its key is a number or an id. */
  function knownAs({ kind, value }: AnyRecord): string | null | undefined {
    if (kind === "group" || kind === "sender" || kind === "siren") return value.name;
    if (kind === "loop") return value.name ?? value.description;
    return kind === "pager" ? value.holder : undefined;
  }

  function factsOf({ kind, value }: AnyRecord): unknown[] {
    if (kind !== "siren" && kind !== "pager") return [];
    return [kind === "siren" ? value.municipality : value.unit, value.issi && `${t("field-issi")} ${value.issi}`];
  }
</script>

<div>
  <div class="row">
    <h2 class="grow">{title || kindAndKey}</h2>
    {#if readiness}
      {@const [worst] = readiness.awaits_set_up ? [] : readiness.reasons}
      <ReadinessMark state={readiness.state} />
      <button class="link" title={say(worst?.message)} onclick={onproof}>{say(readiness.label)}</button>
    {/if}
  </div>
  {#if facts.length}<p class="muted">{facts.join(" · ")}</p>{/if}
  {#if devices?.sirens || devices?.pagers}
    <p class="muted">{t("ui-impact", { devices: t("device-count", { ...devices }) })}</p>
  {/if}
</div>

<style>
  h2 {
    line-height: 30px;
  }
</style>
