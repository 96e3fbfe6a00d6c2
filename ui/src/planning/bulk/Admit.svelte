<!-- Puts a new or known sender on several whitelists. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { SvelteSet } from "svelte/reactivity";
  import Dialog from "../../components/Dialog.svelte";
  import IdentityField from "../../components/IdentityField.svelte";
  import Notice from "../../components/Notice.svelte";
  import Select from "../../components/Select.svelte";
  import { call } from "../../lib/api";
  import { choices, type SenderKind } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import Effect from "./Effect.svelte";
  import { pending } from "./pending.svelte";

  const { sender, onclose }: { sender?: number; onclose: () => void } = $props();

  let issi = $state(untrack(() => sender ?? null));
  let name = $state("");
  let kind = $state<SenderKind>("other");
  const leftOut = new SvelteSet<string>();

  const found = live(() => (issi ? call("record_at_once", { key: { kind: "sender", key: issi } }) : undefined));
  const known = $derived(found.value?.record.kind === "sender" ? found.value.record.value : undefined);
  const listed = live(() => call("whitelist_names", {}));
  const names = $derived(listed.value ?? []);

  const admission = pending(() => {
    if (issi === null || !listed.value) return undefined;
    return {
      edit: "admit",
      sender: { issi, kind, name: name.trim() || `ISSI ${issi}` },
      whitelists: names.filter((whitelist) => !leftOut.has(whitelist)),
    };
  });

  function include(whitelist: string, isIncluded: boolean): void {
    if (isIncluded) leftOut.delete(whitelist);
    else leftOut.add(whitelist);
  }

  async function submit(): Promise<void> {
    if (await admission.apply()) onclose();
  }
</script>

<Dialog
  title={t("bulk-admit-title")}
  action={t("bulk-admit-action")}
  disabled={!admission.isReady}
  onsubmit={submit}
  {onclose}
>
  <div class="row bottom">
    <IdentityField kind="issi" label={t("field-issi")} bind:value={issi} />
    {#if known}
      <p class="grow">{t("bulk-admit-known", { name: known.name })}</p>
    {:else}
      <label class="labelled grow"><span>{t("field-name")}</span><input bind:value={name} /></label>
      <Select
        label={t("field-kind")}
        bind:value={kind}
        options={choices.SenderKind.map(([code, label]) => [code, t(label)])}
      />
    {/if}
  </div>
  <div class="lists" role="group" aria-label={t("tab-whitelist")}>
    {#each names as whitelist (whitelist)}
      <label class="check">
        <input type="checkbox" bind:checked={() => !leftOut.has(whitelist), (ticked) => include(whitelist, ticked)} />
        {whitelist}
      </label>
    {/each}
  </div>
  {#if listed.value?.length === 0}<Notice>{t("bulk-admit-no-lists")}</Notice>{/if}
  <Effect of={admission} />
  {#each admission.effect?.warnings ?? [] as warning, index (index)}<Notice tone="warning">
      {say(warning)}
    </Notice>{/each}
</Dialog>

<style>
  .lists {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 4px;
    max-height: 240px;
    padding: 3px;
    overflow: auto;
  }
</style>
