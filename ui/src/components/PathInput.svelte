<script lang="ts">
  import { chooseFile, chooseTarget } from "../lib/files";
  import { t } from "../lib/i18n.svelte";

  /** With `extensions` it asks for a file that exists; without, for a new one. */
  let { label, path = $bindable(), extensions }: { label: string; path: string; extensions?: string[] } = $props();

  async function browse(): Promise<void> {
    path = (await (extensions ? chooseFile(extensions) : chooseTarget(path))) ?? path;
  }
</script>

<div class="row bottom">
  <label class="labelled grow">
    <span>{label}</span>
    <input value={path} onchange={(event) => (path = event.currentTarget.value.trim())} spellcheck="false" />
  </label>
  <button type="button" onclick={browse}>{t("ui-browse")}</button>
</div>
