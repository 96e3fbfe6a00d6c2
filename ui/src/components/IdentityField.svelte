<!-- A field for any ISSI or GSSI. The Rust side reads it, so it takes all that a list may hold. -->
<script lang="ts">
  import { onMount } from "svelte";
  import Terms from "../help/Terms.svelte";
  import { asError, call } from "../lib/api";
  import type { AppError } from "../lib/bindings";
  import { say } from "../lib/i18n.svelte";

  interface Props {
    kind: "issi" | "gssi";
    label: string;
    /** Null while the text is empty, refused or not read yet. */
    value: number | null;
    /** What the user has already typed elsewhere. */
    start?: string;
  }
  let { kind, label, value = $bindable(), start }: Props = $props();
  let typed = $state("");
  let refusal = $state.raw<AppError>();
  /** What the text stands for. Any other value was set from outside. */
  let read: number | null = null;

  $effect(() => {
    if (value === read) return;
    read = value;
    typed = String(value ?? "");
    refusal = undefined;
  });
  onMount(() => void (start && enter(start)));

  async function enter(text: string): Promise<void> {
    typed = text;
    value = read = null;
    refusal = undefined;
    if (!text.trim()) return;
    try {
      const number = await call(kind === "issi" ? "read_issi" : "read_gssi", { typed: text });
      if (typed === text) value = read = number;
    } catch (thrown) {
      if (typed === text) refusal = asError(thrown);
    }
  }
</script>

<div class="stack tight">
  <label class="labelled">
    <span><Terms text={label} /></span>
    <input size="10" inputmode="numeric" aria-invalid={!!refusal} bind:value={() => typed, enter} />
  </label>
  {#if refusal}<p class="error" role="alert">{say(refusal.text)}</p>{/if}
</div>
