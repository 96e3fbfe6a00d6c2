<script lang="ts">
  import { choices, type ParameterSet } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { session } from "../../lib/session.svelte";
  import type { InputProps } from "../records/forms";
  import SignalInput from "./SignalInput.svelte";

  const { id, record, save }: InputProps<ParameterSet> = $props();
</script>

<div class="stack" {id} tabindex="-1">
  {#each choices.Programme as [programme, label] (programme)}
    {@const own = record.signals?.[programme]}
    <div class="stack tight" role="group" aria-label={t(label)}>
      <span class="row">
        <strong>{t(label)}</strong>
        {#if own}<button class="link" onclick={() => save({ signals: { [programme]: null } })}>
            {t("signal-reset")}
          </button>{/if}
      </span>
      <SignalInput
        signal={own ?? session.conventions?.signals[programme]}
        onchange={(signal) => save({ signals: { [programme]: signal } })}
      />
    </div>
  {/each}
</div>
