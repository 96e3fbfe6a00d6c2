<!-- Which columns a table has and how it is grouped, and saving it as it is shown. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import Dialog from "../../components/Dialog.svelte";
  import Select from "../../components/Select.svelte";
  import { call } from "../../lib/api";
  import type { ListHeading, ListQuery } from "../../lib/bindings";
  import { saveAs } from "../../lib/files";
  import { say, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import ColumnChoice from "./ColumnChoice.svelte";
  import type { Layout } from "./layout.svelte";

  interface Props {
    offered: ListHeading[];
    layout: Layout;
    query: ListQuery;
    onclose: () => void;
    /** Saves the view under a name. */
    children: Snippet;
  }
  const { offered, layout, query, onclose, children }: Props = $props();
  /** The first column is the record's key, which always stays. */
  const optional = $derived(offered.slice(1));

  function save(ending: string): void {
    const shown = query;
    void saveAs(`${t(`tab-${shown.kind}`)}.${ending}`, (path) => call("save_table", { query: shown, path }));
    onclose();
  }
</script>

<Dialog wide title={t("table-view-title")} {onclose}>
  <ColumnChoice {offered} {layout} />
  <div class="row bottom">
    <Select
      label={t("table-group-by")}
      bind:value={() => layout.groupBy, (groupBy) => layout.change({ groupBy })}
      options={[[null, "–"], ...optional.map(({ id, label }) => [id, say(label)] as const)]}
    />
    <span class="grow"></span>
    {@render children()}
  </div>
  <p class="muted">{t("table-keys")}</p>
  <div class="row">
    <button type="button" onclick={() => save("xlsx")}><Icon.Sheet />{t("table-save-sheet")}</button>
    <button type="button" onclick={() => save("pdf")}><Icon.Pdf />{t("table-save-pdf")}</button>
    <span class="grow"></span>
    <button type="button" class="link" onclick={() => layout.reset()}>{t("table-reset")}</button>
  </div>
</Dialog>
