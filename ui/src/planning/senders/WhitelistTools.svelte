<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import RecordSelect from "../../components/RecordSelect.svelte";
  import { call } from "../../lib/api";
  import type { Sender, Whitelist } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import { Task } from "../../lib/task.svelte";

  const { whitelist }: { whitelist: Whitelist } = $props();
  const limit = $derived(session.conventions?.whitelist_limit ?? 0);
  const task = new Task();
  let pasted = $state("");
  let other = $state<string>();
  const compared = live(() =>
    other ? call("compare_whitelists", { first: whitelist.name, second: other }) : undefined,
  );

  async function paste(): Promise<void> {
    const result = await task.run("paste_senders", { name: whitelist.name, pasted });
    if (!result) return;
    pasted = "";
    session.message = { words: t("paste-done", { ...result }) };
  }
</script>

<label class="row">
  <progress value={whitelist.senders.length} max={limit}></progress>
  {t("whitelist-count", { count: whitelist.senders.length, limit })}
</label>
<label class="labelled"><span>{t("whitelist-paste")}</span><textarea rows="2" bind:value={pasted}></textarea></label>
<Failure error={task.error} />
<button disabled={!pasted.trim() || session.readOnly} onclick={paste}>{t("whitelist-paste-action")}</button>
<label class="row">
  {t("whitelist-compare")}
  <RecordSelect
    kind="whitelist"
    value={other}
    without={[whitelist.name]}
    onchange={(name) => (other = name === null ? undefined : String(name))}
  />
</label>
{#snippet senderList(heading: string, senders: Sender[])}
  <p><strong>{heading}</strong><br />{senders.map(({ issi, name }) => `${name} (${issi})`).join(", ") || "–"}</p>
{/snippet}

{#if compared.value}
  {@render senderList(t("whitelist-only-in", { name: whitelist.name }), compared.value.only_first)}
  {@render senderList(t("whitelist-only-in", { name: other }), compared.value.only_second)}
  {@render senderList(t("whitelist-in-both"), compared.value.both)}
{/if}
