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
    {@const chosen = record.signals?.[programme]}
    <div class="stack tight" role="group" aria-label={t(label)}>
      <span class="row">
        <strong>{t(label)}</strong>
        {#if chosen}
          <button class="link" onclick={() => save({ signals: { [programme]: null } })}>{t("signal-reset")}</button>
        {/if}
      </span>
      <SignalInput
        signal={chosen ?? session.conventions?.signals[programme]}
        onchange={(signal) => save({ signals: { [programme]: signal } })}
      />
      {#if programme === "warning"}
        <label class="check">
          <input
            type="checkbox"
            checked={record.own_wail}
            onchange={(event) => save({ own_wail: event.currentTarget.checked })}
          />
          {t("own-wail")}
        </label>
        {#if record.own_wail && !chosen}
          <small class="muted">{t("own-wail-motors")}</small>
        {/if}
      {/if}
    </div>
  {/each}
</div>
