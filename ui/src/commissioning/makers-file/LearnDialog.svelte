<!-- Learns the maker's file from a proven siren, and shows what was found. -->
<script lang="ts">
  import Busy from "../../components/Busy.svelte";
  import Dialog from "../../components/Dialog.svelte";
  import Failure from "../../components/Failure.svelte";
  import { asError, call } from "../../lib/api";
  import type { AppError, LayoutView } from "../../lib/bindings";
  import { chooseFile } from "../../lib/files";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import Layout from "./Layout.svelte";
  import PracticeFile from "./PracticeFile.svelte";

  const { siren, onclose }: { siren: string; onclose: () => void } = $props();
  const record = live(() => call("record", { key: { kind: "siren", key: siren } }));
  const ownType = $derived(
    record.value?.record.kind === "siren" ? record.value.record.value.controller_type : undefined,
  );
  const earlier = live(() => (ownType ? call("file_layouts", { controller_type: ownType }) : undefined));
  const isDemo = live(() => call("is_demo", {}));
  let typedName = $state<string>();
  const name = $derived(ownType ?? typedName ?? (isDemo.value ? t("makers-file-practice-type") : ""));
  let forAll = $state(false);
  let startAfresh = $state(false);
  let isLearning = $state(false);
  let learned = $state.raw<LayoutView>();
  let error = $state.raw<AppError>();

  async function learn(): Promise<void> {
    const file = await chooseFile([]);
    if (!file) return;
    const lesson = { siren, file, controller_type: name, start_afresh: startAfresh, for_all: forAll };
    error = undefined;
    isLearning = true;
    try {
      learned = await call("learn_file", { lesson });
    } catch (thrown) {
      error = asError(thrown);
    }
    isLearning = false;
    await session.refresh();
  }
</script>

<Dialog
  title={t("makers-file-learn-title")}
  action={learned ? undefined : t("makers-file-choose-and-learn")}
  disabled={!name.trim() || isLearning}
  onsubmit={learn}
  {onclose}
>
  {#if learned}
    <Layout layout={learned} />
  {:else}
    <p>{t("makers-file-learn-hint", { siren })}</p>
    <PracticeFile {siren} />
    <label class="labelled">
      <span>{t("field-controller_type")}</span>
      <input readonly={!!ownType} bind:value={() => name, (typed) => (typedName = typed)} />
    </label>
    <label class="check"><input type="checkbox" bind:checked={forAll} />{t("makers-file-for-all")}</label>
    {#if earlier.value?.length}
      <label class="check"><input type="checkbox" bind:checked={startAfresh} />{t("makers-file-start-afresh")}</label>
    {/if}
    {#if isLearning}<Busy label={t("makers-file-learn-title")} />{/if}
    <Failure {error} />
  {/if}
</Dialog>
