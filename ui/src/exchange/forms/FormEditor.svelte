<!-- A blank form, on which the user picks a cell or a heading and then its field. -->
<script lang="ts">
  import { untrack } from "svelte";
  import Failure from "../../components/Failure.svelte";
  import Menu from "../../components/Menu.svelte";
  import Notice from "../../components/Notice.svelte";
  import Select from "../../components/Select.svelte";
  import { call } from "../../lib/api";
  import type { ShownCell, TableKind } from "../../lib/bindings";
  import { locale, say, t } from "../../lib/i18n.svelte";
  import { answerTo } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import { Task } from "../../lib/task.svelte";
  import TextField from "../../operation/TextField.svelte";
  import { offers } from "../tables";
  import type { FormDraft } from "./draft.svelte";
  import FormSheet from "./FormSheet.svelte";

  const { start, onclose }: { start: FormDraft; onclose: () => void } = $props();
  const uid = $props.id();
  const kinds = offers.filter(({ formats }) => formats.includes("xlsx")).map(({ kind }) => kind);
  const task = new Task();
  const draft = untrack(() => start);
  const { name, mapping, isProposed } = $derived(draft);
  let sheetIndex = $state(0);
  let picked = $state.raw<ShownCell>();

  const view = answerTo(() => call("view_form", { mapping, language: locale.language }));
  const sheet = $derived(view.value?.sheets[sheetIndex]);
  const target = $derived(picked?.target ?? undefined);
  const text = $derived(
    mapping.cells.find(({ cell }) => cell === target)?.text ??
      sheet?.rows.flat().find((cell) => cell.name === target && cell.has_field)?.text ??
      "",
  );
  const options = $derived.by(() => {
    const headings = [...new Set(view.value?.fields.map(say))].sort((a, b) => a.localeCompare(b));
    const fields = headings.map((heading) => [`{${heading}}`, heading] as const);
    const isOther = text !== "" && fields.every(([field]) => field !== text);
    return [["", "–"] as const, ...(isOther ? [[text, text] as const] : []), ...fields];
  });

  function place(placed: string): void {
    if (!target) return;
    const others = mapping.cells.filter(({ cell }) => cell !== target);
    draft.mapping = { ...mapping, cells: [...others, { cell: target, text: placed }] };
    draft.isProposed = false;
  }

  async function change(kind: TableKind, each: boolean): Promise<void> {
    picked = undefined;
    draft.mapping = { ...mapping, kind, each };
    if (!isProposed) return;
    draft.mapping =
      (await task.run("propose_form", { source: mapping.source, kind, each, language: locale.language })) ?? mapping;
  }

  async function save(): Promise<void> {
    await task.run("store_form", { name: name.trim(), mapping });
    if (task.error) return;
    session.message = { words: t("form-saved", { name: name.trim() }) };
    onclose();
  }
</script>

<section class="page stack">
  <div class="row bottom">
    <label class="labelled"><span>{t("field-name")}</span><input bind:value={draft.name} /></label>
    <Select
      label={t("field-rows")}
      bind:value={() => mapping.kind, (kind) => change(kind, mapping.each)}
      options={kinds.map((kind) => [kind, t(`table-${kind}`)] as const)}
    />
    <Select
      label={t("form-layout")}
      bind:value={() => mapping.each, (each) => change(mapping.kind, each)}
      options={[
        [false, t("form-as-list")],
        [true, t("field-each")],
      ]}
    />
    <span class="grow"></span>
    <button onclick={onclose}>{t("ui-cancel")}</button>
    <button
      class="primary"
      disabled={!name.trim() || !view.value || !!view.value.problem || task.running}
      onclick={save}
    >
      {t("form-save")}
    </button>
  </div>
  <div class="row bottom picker">
    {#if view.value && view.value.sheets.length > 1}
      <Select
        label={t("form-sheet")}
        bind:value={() => sheetIndex, (index) => ((sheetIndex = index), (picked = undefined))}
        options={view.value.sheets.map(({ name }, index) => [index, name] as const)}
      />
    {/if}
    {#if target}
      <div class="labelled">
        <label for="{uid}-field">{t("form-field-of", { cell: target })}</label>
        <Menu id="{uid}-field" value={text} {options} onpick={place} />
      </div>
      <TextField label={t("form-text-of")} bind:value={() => text, place} />
    {:else}
      <p class="grow">
        {t(picked ? "form-no-room" : "form-pick-hint")}
        {#if isProposed && mapping.cells.length}{t("form-proposed")}{/if}
      </p>
    {/if}
  </div>
  {#if sheet}<FormSheet {sheet} {target} onpick={(cell) => (picked = cell)} />{/if}
  <Failure error={task.error ?? view.error} />
  {#if view.value?.problem ?? view.value?.warning}
    <Notice tone="warning">{say(view.value.problem ?? view.value.warning)}</Notice>
  {/if}
</section>

<style>
  /* The sheet below stays where it is when a cell is picked. */
  .picker {
    min-height: 54px;
  }
</style>
