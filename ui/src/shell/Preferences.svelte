<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import Select from "../components/Select.svelte";
  import { call, type Input } from "../lib/api";
  import { locale, t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { session } from "../lib/session.svelte";
  import About from "./About.svelte";
  import Firm from "./Firm.svelte";

  let open = $state(false);
  let showsAbout = $state(false);
  const themes = ["system", "light", "dark"] as const;

  async function set(change: Partial<Input<"set_preferences">>): Promise<void> {
    if (!session.settings) return;
    session.adopt({ ...session.settings, ...change });
    await session.act(call("set_preferences", session.settings));
  }
</script>

<button class="link" onclick={() => (open = true)}><Icon.Settings />{t("ui-preferences")}</button>
<button class="link" onclick={() => set({ language: locale.language === "de" ? "en" : "de" })}>
  <Icon.Language />{t("ui-other-language")}
</button>

{#if open && session.settings}
  <Dialog title={t("ui-preferences")} onclose={() => (open = false)}>
    <Select
      label={t("ui-theme")}
      bind:value={() => session.settings?.theme, (theme) => set({ theme })}
      options={themes.map((theme) => [theme, t(`theme-${theme}`)])}
    />
    <label class="labelled">
      <span>{t("ui-user")}</span>
      <input
        value={session.settings.user ?? ""}
        placeholder={t("ui-user-default")}
        onchange={(event) => set({ user: event.currentTarget.value.trim() || null })}
      />
    </label>
    <Firm />
    <p><button type="button" class="link" onclick={() => (showsAbout = true)}>{t("ui-about")}</button></p>
  </Dialog>
{/if}
{#if showsAbout}<About onclose={() => (showsAbout = false)} />{/if}
