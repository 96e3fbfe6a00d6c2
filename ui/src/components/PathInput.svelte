<script lang="ts">
  import { tick } from "svelte";
  import { chooseFile, chooseTarget } from "../lib/files";
  import { t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";

  /** With `extensions` it asks for a file that exists; without, for a new one. */
  let { label, path = $bindable(), extensions }: { label: string; path: string; extensions?: string[] } = $props();

  /** Typing the same path again fires no `change`. */
  let wasTypedIn = false;

  async function browse(): Promise<void> {
    const chosen = await (extensions ? chooseFile(extensions) : chooseTarget(path));
    if (chosen !== null) await choose(chosen);
  }

  /** The file may have changed since it was chosen, so choosing it again counts as choosing another. */
  async function choose(chosen: string): Promise<void> {
    wasTypedIn = false;
    if (extensions && chosen === path) {
      path = "";
      await tick();
    }
    path = chosen;
  }

  /** Within a form, Enter submits, which reads the file anyway. */
  function chooseOnEnter({ key, currentTarget }: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (key === "Enter" && !currentTarget.form && currentTarget.value === path) void choose(path);
  }
</script>

<div class="row bottom">
  <label class="labelled grow">
    <span>{label}</span>
    <input
      value={path}
      onchange={(event) => choose(event.currentTarget.value.trim())}
      oninput={() => (wasTypedIn = true)}
      onblur={(event) => wasTypedIn && choose(event.currentTarget.value.trim())}
      onkeydown={chooseOnEnter}
      spellcheck="false"
    />
  </label>
  <button type="button" onclick={browse}><Icon.Open />{t("ui-browse")}</button>
</div>
