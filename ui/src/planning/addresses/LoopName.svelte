<script lang="ts">
  import { asError, call } from "../../lib/api";
  import type { Loop, NameBlocks } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { answerTo } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import type { InputProps } from "../records/forms";

  const { id, record, save, isNew = false }: InputProps<Loop> = $props();
  const name = $derived(record.name ?? "");
  const split = answerTo(() => call("split_loop_name", { name }));
  /** What the user has typed into the blocks. Until then they show the parts of the name. */
  let typed = $state.raw<NameBlocks>();
  const blocks = $derived(typed ?? split.value ?? { organisation: "FW", place: "", function: "" });
  const built = answerTo(build);
  /** It keeps the dialog from creating a loop without the name that the user meant. */
  let refusal = $state("");

  function build(): Promise<string> | undefined {
    return blocks.place || blocks.function ? call("build_loop_name", { blocks }) : undefined;
  }

  /** A new loop has no name to lose, so it takes the one that is shown without being asked. */
  async function nameNewLoop(): Promise<void> {
    try {
      await save({ name: (await build()) ?? null });
      refusal = "";
    } catch (thrown) {
      refusal = say(asError(thrown).text);
    }
  }

  function takeWhole(whole: string): void {
    typed = undefined;
    refusal = "";
    void save({ name: whole || null });
  }

  const parts = [
    ["organisation", 5],
    ["place", 6],
    ["function", 15],
  ] as const;
</script>

<input {id} value={name} onchange={(event) => takeWhole(event.currentTarget.value.trim())} />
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
            oninput={(event) => (typed = { ...blocks, [part]: event.currentTarget.value })}
            onchange={() => isNew && nameNewLoop()}
            {@attach (input) => input.setCustomValidity(built.error ? refusal : "")}
          />
        </label>
      {/each}
      <datalist id="{id}-list">
        {#each session.conventions.organisations as value (value)}<option {value}></option>{/each}
      </datalist>
    </div>
    <div class="row">
      <output class="grow" class:error={built.error}>{built.value ?? say(built.error?.text)}</output>
      {#if !isNew}<button
          type="button"
          disabled={!built.value || built.value === record.name}
          onclick={() => save({ name: built.value })}
        >
          {t("loop-use-name")}
        </button>{/if}
    </div>
  </div>
{/if}

<style>
  output:not(.error) {
    font-family: monospace;
    white-space: pre;
  }
</style>
