<script lang="ts">
  import RecordSelect from "../../components/RecordSelect.svelte";
  import { call } from "../../lib/api";
  import type { JsonValue, RecordKind } from "../../lib/bindings";
  import { bareKey, keyOf } from "../../lib/format";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";

  interface Props {
    id: string;
    kind: RecordKind;
    keys: JsonValue[];
    ordered?: boolean;
    onchange: (keys: JsonValue[]) => unknown;
  }
  const { id, kind, keys, ordered = false, onchange }: Props = $props();
  const options = live(() => call("chosen", { keys: keys.map((key) => keyOf(kind, key)) }));
  const labels = $derived(new Map(options.value?.map(({ key, label }) => [JSON.stringify(bareKey(key)), label])));
</script>

<div class="row">
  {#each keys as key, index (JSON.stringify(key))}
    {@const name = labels.get(JSON.stringify(key)) ?? ""}
    <span class="chip">
      {ordered ? `${index + 1}. ` : ""}{name}
      {#if ordered && index > 0}
        <button
          type="button"
          class="icon"
          aria-label={t("ui-move-up", { name })}
          onclick={() => onchange(keys.toSpliced(index, 1).toSpliced(index - 1, 0, key))}
        >
          ←
        </button>
      {/if}
      <button
        type="button"
        class="icon"
        aria-label={t("ui-remove", { name })}
        onclick={() => onchange(keys.toSpliced(index, 1))}
      >
        <Icon.Close />
      </button>
    </span>
  {/each}
  <RecordSelect {id} {kind} placeholder={t("ui-add")} without={keys} onchange={(key) => onchange([...keys, key])} />
</div>

<style>
  div :global(select) {
    width: 10em;
  }
</style>
