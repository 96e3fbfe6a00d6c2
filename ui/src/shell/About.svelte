<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import { call } from "../lib/api";
  import { t } from "../lib/i18n.svelte";

  const { onclose }: { onclose: () => void } = $props();
</script>

<Dialog title={t("ui-about")} {onclose}>
  {#await call("about", {}) then { version, licence, notices }}
    <p>{t("about-program", { version })}</p>
    <label for="licences">{t("about-licences")}</label>
    <textarea id="licences" lang="en" readonly rows="18" value={`${licence}\n\n${notices}`}></textarea>
  {/await}
</Dialog>

<style>
  textarea {
    font: 11px/1.4 monospace;
    resize: none;
  }
</style>
