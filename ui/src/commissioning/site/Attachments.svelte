<script lang="ts">
  import { call } from "../../lib/api";
  import type { Siren } from "../../lib/bindings";
  import { chooseFile, saveAs } from "../../lib/files";
  import { day } from "../../lib/format";
  import { t } from "../../lib/i18n.svelte";
  import { session } from "../../lib/session.svelte";

  const { siren, save }: { siren: Siren; save: (site: object) => unknown } = $props();

  async function attach(): Promise<void> {
    const path = await chooseFile([]);
    if (path) await session.act(call("attach", { siren: siren.id, path }));
  }
</script>

<h3>{t("attachments-title")}</h3>
{#each Object.entries(siren.site?.attachments ?? {}) as [id, { file_name, added_on, caption }] (id)}
  <div class="card row">
    {#await call("photo", { id }).catch(() => null) then src}{#if src}<img
          {src}
          alt={caption ?? file_name}
        />{/if}{/await}
    <div class="stack tight grow">
      <span>
        <button class="link" onclick={() => saveAs(file_name, (path) => call("save_attachment", { id, path }))}>
          {file_name}
        </button> <span class="muted">{day(added_on)}</span>
      </span>
      <input
        aria-label={t("pdf-remark")}
        placeholder={t("pdf-remark")}
        disabled={session.readOnly}
        value={caption ?? ""}
        onchange={(event) => save({ attachments: { [id]: { caption: event.currentTarget.value || null } } })}
      />
    </div>
    <button
      class="icon"
      disabled={session.readOnly}
      aria-label={t("ui-remove", { name: file_name })}
      onclick={() => save({ attachments: { [id]: null } })}
    >
      ×
    </button>
  </div>
{/each}
<button disabled={session.readOnly} onclick={attach}>{t("attachments-add")}</button>

<style>
  img {
    max-width: 160px;
    max-height: 110px;
  }
</style>
