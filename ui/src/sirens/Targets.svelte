<!-- Where a siren reports to: its monitoring targets, or those of its feedback, which are never groups. -->
<script lang="ts">
  import { typedNumber } from "../lib/api";
  import type { ParameterSet } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";
  import type { InputProps } from "../records/forms";

  const { id, record, save }: InputProps<ParameterSet> = $props();
  const monitoring = $derived(id.endsWith("status_targets"));
  const targets = $derived(record.status_targets ?? []);
  const feedback = $derived(record.feedback_targets ?? []);
  let kind = $state("issi");
  let typed = $state("");

  async function add(): Promise<void> {
    const identity = typedNumber(typed);
    if (identity === null) return;
    if (
      await save(
        monitoring
          ? { status_targets: [...targets, { [kind]: identity }] }
          : { feedback_targets: [...feedback, identity] },
      )
    )
      typed = "";
  }
</script>

{#if monitoring}
  {#each targets as target, index (index)}
    {@const name = "issi" in target ? `ISSI ${target.issi}` : `GSSI ${target.gssi}`}
    <span class="row">
      <span class="chip">
        {name}<button
          class="icon"
          aria-label={t("ui-remove", { name })}
          onclick={() => save({ status_targets: targets.toSpliced(index, 1) })}
        >
          ×
        </button>
      </span>
      <label class="check">
        <input
          type="checkbox"
          checked={target.staffed}
          onchange={() => save({ status_targets: targets.with(index, { ...target, staffed: !target.staffed }) })}
        />{t("target-staffed")}
      </label>
    </span>
  {/each}
{/if}
<span class="row">
  {#if monitoring}
    <select aria-label={t("field-kind")} bind:value={kind}>
      <option value="issi">ISSI</option><option value="gssi">GSSI</option>
    </select>
  {:else}
    {#each feedback as issi, index (index)}
      <span class="chip">
        ISSI {issi}<button
          class="icon"
          aria-label={t("ui-remove", { name: issi })}
          onclick={() => save({ feedback_targets: feedback.toSpliced(index, 1) })}
        >
          ×
        </button>
      </span>
    {/each}
  {/if}
  <input
    {id}
    size="10"
    placeholder={kind.toUpperCase()}
    bind:value={typed}
    onkeydown={(event) => event.key === "Enter" && add()}
  />
  <button onclick={add}>{t("ui-add-it")}</button>
</span>
