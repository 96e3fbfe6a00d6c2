<!-- The installer's firm and logo, for the head of a commissioning record. -->
<script lang="ts">
  import Failure from "../components/Failure.svelte";
  import { call } from "../lib/api";
  import { chooseFile } from "../lib/files";
  import { t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { answerTo } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import { Task } from "../lib/task.svelte";

  const task = new Task();
  let saving = $state.raw<Promise<unknown>>(Promise.resolve());
  const logo = answerTo(() => saving.then(() => call("logo", {})));

  async function setFirm(typed: string): Promise<void> {
    const settings = await session.act(call("set_firm", { firm: typed.trim() || null }));
    if (settings) session.adopt(settings);
  }

  function setLogo(picture: string | null): void {
    saving = task.run("set_logo", { picture });
  }

  async function chooseLogo(): Promise<void> {
    const picture = await chooseFile(["png", "jpg", "jpeg"]);
    if (picture) setLogo(picture);
  }
</script>

<label class="labelled">
  <span>{t("firm-label")}</span>
  <textarea rows="3" value={session.settings?.firm ?? ""} onchange={(event) => setFirm(event.currentTarget.value)}
  ></textarea>
</label>
<div class="row">
  {#if logo.value}<img src={logo.value} alt={t("firm-logo")} />{/if}
  <button type="button" disabled={task.running} onclick={chooseLogo}><Icon.Picture />{t("firm-choose-logo")}</button>
  {#if logo.value}
    <button type="button" class="link" onclick={() => setLogo(null)}>{t("firm-remove-logo")}</button>
  {/if}
</div>
<Failure error={task.error} />

<style>
  img {
    max-width: 140px;
    max-height: 48px;
  }
</style>
