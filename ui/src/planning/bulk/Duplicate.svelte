<!-- Adds a record like another one, and opens it. -->
<script lang="ts">
  import Dialog from "../../components/Dialog.svelte";
  import Failure from "../../components/Failure.svelte";
  import type { RecordKey } from "../../lib/bindings";
  import { keyOf, keyText } from "../../lib/format";
  import { knows, t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { Task } from "../../lib/task.svelte";

  const { original, onclose }: { original: RecordKey; onclose: () => void } = $props();
  const task = new Task();
  const isDevice = $derived(original.kind === "siren" || original.kind === "pager");
  const hint = $derived(`bulk-duplicate-${original.kind}`);
  let typed = $state("");

  async function submit(): Promise<void> {
    const name = typed.trim();
    const copy = keyOf(original.kind, name);
    if (!(await task.run("apply_bulk", { edit: { edit: "duplicate", original, name } }))) return;
    onclose();
    navigation.reveal(copy);
  }
</script>

<Dialog
  title={t("bulk-duplicate-title", { name: keyText(original) })}
  action={t("bulk-duplicate-action")}
  disabled={!typed.trim() || task.running}
  onsubmit={submit}
  {onclose}
>
  {#if knows(hint)}<p>{t(hint)}</p>{/if}
  <label class="labelled">
    <span>{t(isDevice ? "bulk-duplicate-id" : "bulk-duplicate-name")}</span>
    <input bind:value={typed} />
  </label>
  <Failure error={task.error} />
</Dialog>
