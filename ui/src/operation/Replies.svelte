<!-- Writes the sheets in which the municipalities say what was heard, and takes them back. -->
<script lang="ts">
  import { call } from "../lib/api";
  import { chooseFiles, chooseFolder } from "../lib/files";
  import { locale, t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { session } from "../lib/session.svelte";
  import type { AlarmDraft } from "./draft.svelte";

  const { draft }: { draft: AlarmDraft } = $props();
  const occasion = $derived(draft.account?.occasion);

  async function write(): Promise<void> {
    const folder = await chooseFolder();
    if (!folder || !occasion) return;
    await session.act(call("write_reply_sheets", { occasion, folder, language: locale.language }), (files) =>
      t("replies-written", { count: files.length, path: folder }),
    );
  }

  async function read(): Promise<void> {
    const chosen = await chooseFiles(["xlsx", "xlsm", "xls", "ods", "csv", "tsv"]);
    draft.replies = [...new Set([...draft.replies, ...chosen])];
  }
</script>

<div class="labelled" role="group" aria-label={t("replies-title")}>
  <span>{t("replies-title")}</span>
  <div class="row">
    <button disabled={!occasion} onclick={write}><Icon.Write />{t("replies-write")}</button>
    <button onclick={read}><Icon.Read />{t("replies-read")}</button>
    {#each draft.replies as path (path)}
      {@const name = path.replace(/^.*[\\/]/, "")}
      <span class="chip">
        {name}
        <button
          class="icon"
          aria-label={t("replies-remove", { name })}
          onclick={() => (draft.replies = draft.replies.filter((other) => other !== path))}
        >
          <Icon.Close />
        </button>
      </span>
    {/each}
  </div>
</div>
