<script lang="ts">
  import Busy from "../components/Busy.svelte";
  import { call } from "../lib/api";
  import type { JsonValue } from "../lib/bindings";
  import { saveAs } from "../lib/files";
  import { keyText } from "../lib/format";
  import { t } from "../lib/i18n.svelte";
  import { navigation } from "../lib/navigation.svelte";
  import { session } from "../lib/session.svelte";
  import References from "../planning/records/References.svelte";
  import Merge from "./Merge.svelte";

  let sirens = $state.raw<JsonValue[]>([]);
  let password = $state("");
  let withHolders = $state(false);
  let withAttachments = $state(true);
  let writing = $state(false);
  const marked = $derived(navigation.selected.siren?.map(keyText) ?? []);
  const packing = $derived({
    sirens: sirens.map(String),
    with_holders: withHolders && !sirens.length,
    password: password || null,
    without_attachments: !withAttachments,
  });

  async function write(path: string): Promise<void> {
    writing = true;
    try {
      await call("pack", { packing, path });
    } finally {
      writing = false;
    }
  }
</script>

<div class="split narrow">
  <section class="page stack">
    <h2>{t("handover-pack")}</h2>
    <div class="labelled">
      <label class="muted" for="packed">{t("handover-sirens")}</label>
      <References id="packed" kind="siren" keys={sirens} onchange={(keys) => (sirens = keys)} />
      {#if marked.length > 1}<button class="link" onclick={() => (sirens = marked)}>
          {t("handover-marked", { count: marked.length })}
        </button>{/if}
    </div>
    <label class="check">
      <input type="checkbox" disabled={sirens.length > 0} bind:checked={withHolders} />{t("handover-holders")}
    </label>
    <label class="check"><input type="checkbox" bind:checked={withAttachments} />{t("handover-attachments")}</label>
    <label class="labelled">
      <span>{t("handover-new-password")}</span><input type="password" bind:value={password} />
    </label>
    <button disabled={writing} onclick={() => saveAs(`${session.status?.district.name}.awpaket`, write)}>
      {t("handover-write")}
    </button>
    {#if writing}<Busy label={t("handover-writing")} />{/if}
    <p class="muted">{t("handover-classified")}</p>
  </section>
  <Merge />
</div>

<style>
  .split {
    grid-template-columns: 310px minmax(0, 1fr);
  }
</style>
