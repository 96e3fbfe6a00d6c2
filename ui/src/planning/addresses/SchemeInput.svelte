<!-- A district's own address scheme. Its numbers depend on each other, so they are saved together. -->
<script lang="ts">
  import { untrack } from "svelte";
  import Notice from "../../components/Notice.svelte";
  import Select from "../../components/Select.svelte";
  import { choices, type District } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { session } from "../../lib/session.svelte";
  import type { InputProps } from "../records/forms";
  import ReaddressDialog from "./ReaddressDialog.svelte";
  import { NotANumber, patchFrom, type TypedScheme, typedFrom } from "./scheme";

  const { id, record, save, startsOpen = false }: InputProps<District> & { startsOpen?: boolean } = $props();
  const ADDRESSES = ["first_area", "last_area", "district_address"] as const;
  const saved = $derived(record.scheme && typedFrom(record.scheme));
  let typed = $state(untrack(() => (startsOpen ? typedFrom(record.scheme) : undefined)));
  let isRemoving = $state(false);
  let unreadable = $state<string>();

  function edit(): void {
    typed = typedFrom(record.scheme);
    unreadable = undefined;
  }

  async function apply(scheme: TypedScheme): Promise<void> {
    try {
      const patch = patchFrom(scheme);
      unreadable = undefined;
      if (await save({ scheme: patch })) typed = undefined;
    } catch (thrown) {
      if (!(thrown instanceof NotANumber)) throw thrown;
      unreadable = thrown.message;
    }
  }
</script>

{#if typed}
  {@const form = typed}
  <div class="card stack tight" {id} tabindex="-1">
    <p class="muted">{t("scheme-form-hint")} {t("scheme-not-by-text")}</p>
    <div class="row bottom">
      <Select
        label={t("field-notation")}
        bind:value={typed.notation}
        options={[
          ["dec", t("notation-dec")],
          ["hex", t("notation-hex")],
        ]}
      />
      <Select
        label={t("field-digits")}
        bind:value={typed.digits}
        options={[1, 2, 3, 4].map((digits) => [digits, String(digits)] as const)}
      />
      {#each ADDRESSES as field (field)}
        <label class="labelled">
          <span>{t(`field-${field}`)}</span>
          <input size="6" bind:value={typed[field]} />
        </label>
      {/each}
    </div>
    <strong>{t("field-prefixes")}</strong>
    <div class="row bottom">
      {#each choices.Programme as [programme, label] (programme)}
        <label class="labelled">
          <span>{t(label)}</span>
          <input size="4" bind:value={typed.prefixes[programme]} />
        </label>
      {/each}
    </div>
    {#if saved}
      <Notice tone="warning">{t("scheme-change-warning")}</Notice>
    {/if}
    {#if unreadable !== undefined}
      <Notice tone="error">{t("scheme-not-a-number", { typed: unreadable })}</Notice>
    {/if}
    <div class="row">
      <button type="button" class="primary" onclick={() => apply(form)}>{t("scheme-apply")}</button>
      <button type="button" onclick={() => (typed = undefined)}>{t("ui-cancel")}</button>
    </div>
  </div>
{:else if saved}
  <table>
    <thead>
      <tr>
        <th>{t("field-programme")}</th>
        <th>{t("scheme-range")} ({t(`notation-${saved.notation}`)})</th>
        <th>{t("field-district_address")}</th>
      </tr>
    </thead>
    <tbody>
      {#each choices.Programme as [programme, label] (programme)}
        {@const prefix = saved.prefixes[programme]}
        {#if prefix}
          <tr>
            <td>{t(label)}</td>
            <td>{prefix}{saved.first_area} – {prefix}{saved.last_area}</td>
            <td>{saved.district_address ? prefix + saved.district_address : "–"}</td>
          </tr>
        {/if}
      {/each}
    </tbody>
  </table>
  {#if !session.conventions?.may_define_scheme}
    <Notice tone="warning">{t("scheme-ignored")}</Notice>
  {/if}
  <span class="row">
    <button type="button" {id} onclick={edit}>{t("scheme-change")}</button>
    <button type="button" class="link" onclick={() => (isRemoving = true)}>{t("scheme-remove")}</button>
  </span>
{:else}
  <span class="row"><button type="button" {id} onclick={edit}>{t("scheme-define")}</button></span>
  <small class="muted">{t("scheme-hint")} {t("scheme-not-by-text")}</small>
{/if}
{#if isRemoving}
  <ReaddressDialog
    title={t("scheme-remove")}
    action={t("scheme-remove")}
    patch={{ scheme: null }}
    {save}
    onclose={() => (isRemoving = false)}
  />
{/if}
