<script lang="ts">
  import { call } from "../../lib/api";
  import type { Loop, NameBlocks } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { answerTo } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import type { InputProps } from "../records/forms";

  const { id, record, save }: InputProps<Loop> = $props();
  const split = answerTo(() => call("split_loop_name", { name: record.name ?? "" }));
  let blocks: NameBlocks = $derived(split.value ?? { organisation: "FW", place: "", function: "" });
  const built = answerTo(() => (blocks.place || blocks.function ? call("build_loop_name", { blocks }) : undefined));
  const parts = [
    ["organisation", 5],
    ["place", 6],
    ["function", 15],
  ] as const;
</script>

<input {id} value={record.name ?? ""} onchange={(event) => save({ name: event.currentTarget.value.trim() || null })} />
{#if session.conventions?.four_block_loop_names}
  <div class="card stack tight">
    <div class="row bottom">
      {#each parts as [part, size] (part)}
        <label class="labelled">
          <span>{t(`loop-block-${part}`)}</span>
          <input
            {size}
            list={part === "organisation" ? `${id}-list` : undefined}
            value={blocks[part]}
            oninput={(event) => (blocks = { ...blocks, [part]: event.currentTarget.value })}
          />
        </label>
      {/each}
      <datalist id="{id}-list">
        {#each session.conventions.organisations as value (value)}<option {value}></option>{/each}
      </datalist>
    </div>
    <div class="row">
      <output class="grow" class:error={built.error}>{built.value ?? say(built.error?.text)}</output>
      <button
        type="button"
        disabled={!built.value || built.value === record.name}
        onclick={() => save({ name: built.value })}
      >
        {t("loop-use-name")}
      </button>
    </div>
  </div>
{/if}

<style>
  output:not(.error) {
    font-family: monospace;
    white-space: pre;
  }
</style>
