<!-- Fills one stored form, and says which values were missing. -->
<script lang="ts">
  import Dialog from "../../components/Dialog.svelte";
  import Failure from "../../components/Failure.svelte";
  import Notice from "../../components/Notice.svelte";
  import type { ExistingFiles, FilledForms, ListedForm } from "../../lib/bindings";
  import { chooseFolder, chooseTargetFor } from "../../lib/files";
  import { locale, say, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { Work } from "../../lib/task.svelte";

  /** Without `ids`, it is filled for all records. */
  const { form, ids }: { form: ListedForm; ids: string[] | null } = $props();
  const MOST_NAMED = 12;
  const work = new Work();
  let result = $state.raw<{ path: string; filled?: FilledForms }>();

  async function fill(): Promise<void> {
    const { name, ending, mapping } = form;
    const path = await (mapping.each ? chooseFolder() : chooseTargetFor(`${name}.${ending}`));
    // The system's dialog has asked about a single file.
    if (path) await write(path, mapping.each ? "ask" : "replace");
  }

  async function write(path: string, existing: ExistingFiles): Promise<void> {
    const input = { mapping: form.mapping, only: ids, path, existing, language: locale.language };
    result = { path, filled: await work.run("fill_form", input) };
  }
</script>

<button disabled={work.running} onclick={fill}><Icon.Write />{t("form-fill", { name: form.name })}</button>
{#if result?.filled?.replaced.length && !result.filled.files.length}
  {@const { path, filled } = result}
  <Dialog
    title={form.name}
    action={t("form-replace")}
    disabled={work.running}
    onsubmit={() => write(path, "replace")}
    onclose={() => (result = undefined)}
  >
    <p>{t("form-would-replace", { count: filled.replaced.length })}</p>
    <details open={filled.replaced.length <= MOST_NAMED}>
      <summary>{path}</summary>
      {filled.replaced.map((file) => file.replace(/^.*[\\/]/, "")).join(", ")}
    </details>
  </Dialog>
{:else if result}
  {@const { path, filled } = result}
  <Dialog title={form.name} onclose={() => (result = undefined)}>
    <Failure error={work.error} />
    {#if filled}
      <p>{t("form-filled", { path, rows: filled.rows, files: filled.files.length })}</p>
      {#if filled.missing.length}
        <Notice tone="warning">
          <p>{t("form-missing")}</p>
          {#each filled.missing as { field, records }, index (index)}
            <details open={records.length <= MOST_NAMED}>
              <summary>{say(field)} ({records.length})</summary>
              {records.join(", ")}
            </details>
          {/each}
        </Notice>
      {:else}
        <p>{t("form-complete")}</p>
      {/if}
    {/if}
  </Dialog>
{/if}

<style>
  p,
  details {
    font-weight: normal;
    overflow-wrap: anywhere;
  }
</style>
