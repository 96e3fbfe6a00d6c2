<!-- Setting a controller up through its maker's file: write it, load it, read it back. -->
<script lang="ts" module>
  import { SvelteMap } from "svelte/reactivity";

  /** The base of each siren's file. What is left by hand depends on it, so it outlasts a look at another screen. */
  const bases = new SvelteMap<string, string>();
</script>

<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import Mark from "../../components/Mark.svelte";
  import Notice from "../../components/Notice.svelte";
  import { call } from "../../lib/api";
  import { chooseFile, saveAs } from "../../lib/files";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import CompareTable from "../by-hand/CompareTable.svelte";
  import ByHandList from "./ByHandList.svelte";
  import Layout from "./Layout.svelte";
  import PracticeFile from "./PracticeFile.svelte";
  import WriteAll from "./WriteAll.svelte";

  const { siren }: { siren: string } = $props();
  const sheet = live(() => call("value_sheet", { siren, everything: false, base: null, notation: null }));
  const baseKey = $derived(`${session.status?.path}\n${siren}`);
  const base = $derived(bases.get(baseKey) ?? null);
  const outlook = live(() => call("file_outlook", { siren, base }));
  const isEntered = $derived(!!sheet.value?.only_changes && !sheet.value.lines.length);

  async function chooseBase(): Promise<void> {
    const key = baseKey;
    const path = await chooseFile([]);
    if (path) bases.set(key, path);
  }

  function write(name: string): void {
    const input = { siren, base };
    void saveAs(name, (path) => call("write_makers_file", { ...input, path }));
  }

  function tickOff(seen: string): void {
    void session.act(call("tick_off", { siren, seen, base: null }));
  }
</script>

<Failure error={sheet.error ?? outlook.error} />
{#if sheet.value && outlook.value}
  {@const { fingerprint, awaits_comparison, notation } = sheet.value}
  {@const { controller_type, layout, file_name, by_hand, refusal } = outlook.value}
  {@const entered = t(by_hand.length ? "makers-file-loaded-and-entered" : "makers-file-loaded")}
  <section class="stack tight">
    <h3>{t("makers-file-step-write")}</h3>
    <div class="row">
      <button class:primary={!isEntered} disabled={!!refusal} onclick={() => write(file_name)}>
        <Icon.Write />{t("makers-file-write")}
      </button>
      <button onclick={chooseBase}>{t("makers-file-base")}</button>
      {#if base}<button onclick={() => bases.delete(baseKey)}>{t("makers-file-base-example")}</button>{/if}
      <WriteAll controllerType={controller_type} />
    </div>
    <p class="muted">
      {base
        ? t("makers-file-base-chosen", { path: base })
        : t("makers-file-base-hint", { example: layout.examples[0] ?? "" })}
    </p>
    <Failure error={refusal} />
  </section>
  {#if !refusal}
    <section class="stack tight">
      <h3>{t("makers-file-step-load")}</h3>
      <ByHandList items={by_hand} />
      {#if awaits_comparison}
        <Notice>{t("manual-awaits-comparison")}</Notice>
      {:else if isEntered}
        <p><Mark tone="good" /> {entered}</p>
      {:else}
        <div class="row">
          <button disabled={session.readOnly} onclick={() => tickOff(fingerprint)}>{entered}</button>
        </div>
      {/if}
    </section>
  {/if}
  <section class="stack tight">
    <CompareTable {siren} {notation} isMakersFile isNext={isEntered} />
    <PracticeFile {siren} />
  </section>
  <details>
    <summary>{t("makers-file-show-layout")}</summary>
    <Layout {layout} />
  </details>
{/if}
