<!-- Fills one stored form, and says which values were missing. -->
<script lang="ts">
  import Dialog from "../../components/Dialog.svelte";
  import Failure from "../../components/Failure.svelte";
  import Notice from "../../components/Notice.svelte";
  import type { FilledForms, ListedForm } from "../../lib/bindings";
  import { chooseFolder, chooseTargetFor } from "../../lib/files";
  import { locale, say, t } from "../../lib/i18n.svelte";
  import { Work } from "../../lib/task.svelte";

  /** Without `ids`, it is filled for all records. */
  const { form, ids }: { form: ListedForm; ids: string[] | null } = $props();
  const MOST_NAMED = 12;
  const work = new Work();
  let result = $state.raw<{ path: string; filled?: FilledForms }>();

  async function fill(): Promise<void> {
    const [{ name, ending, mapping }, only] = [form, ids];
    const path = await (mapping.each ? chooseFolder() : chooseTargetFor(`${name}.${ending}`));
    if (path)
      result = { path, filled: await work.run("fill_form", { mapping, only, path, language: locale.language }) };
  }
</script>

<button disabled={work.running} onclick={fill}>{t("form-fill", { name: form.name })}</button>
{#if result}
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
  p {
    font-weight: normal;
    overflow-wrap: anywhere;
  }
</style>
