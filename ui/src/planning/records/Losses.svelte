<script lang="ts">
  import { choices, type Loss } from "../../lib/bindings";
  import { day } from "../../lib/format";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import type { InputProps } from "./forms";

  const { id, record, save }: InputProps<{ losses: Loss[] }> = $props();
  const losses = $derived(record.losses ?? []);
  const parts = ["lost_on", "loss_report", "recovered_on", "recovery_report"] as const;
  const change = (index: number, part: object) =>
    save({ losses: losses.map((loss, at) => (at === index ? { ...loss, ...part } : loss)) });
  const today = (): string => new Date().toLocaleDateString("sv");
</script>

{#each losses as loss, index (index)}
  <div class="card row bottom">
    <label class="labelled">
      <span>{t("loss-item")}</span>
      <select value={loss.item} onchange={(event) => change(index, { item: event.currentTarget.value })}>
        {#each choices.LostItem as [code, label] (code)}<option value={code}>{t(label)}</option>{/each}
      </select>
    </label>
    {#each parts as part (part)}
      <label class="labelled">
        <span>{t(`loss-${part}`)}</span>
        <input
          size="14"
          type={part.endsWith("_on") ? "date" : "text"}
          value={loss[part] ?? ""}
          onchange={(event) => change(index, { [part]: event.currentTarget.value || null })}
        />
      </label>
    {/each}
    <button
      class="icon"
      aria-label={t("ui-remove", { name: day(loss.lost_on) })}
      onclick={() => save({ losses: losses.toSpliced(index, 1) })}
    >
      <Icon.Close />
    </button>
  </div>
{/each}
<button {id} onclick={() => save({ losses: [...losses, { item: "device", lost_on: today() }] })}>
  <Icon.Add />{t("loss-add")}
</button>
