<script lang="ts">
  import RecordSelect from "../../components/RecordSelect.svelte";
  import { call } from "../../lib/api";
  import type { JsonValue, RecordKey } from "../../lib/bindings";
  import { keyText } from "../../lib/format";
  import { t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import FieldRow from "./FieldRow.svelte";
  import { type Field, type Fields, fieldsOf, type ListedKind } from "./forms";
  import Labelled from "./Labelled.svelte";

  const { kind, keys }: { kind: ListedKind; keys: RecordKey[] } = $props();
  const count = $derived(keys.length);
  const done = (): string => t("bulk-done", { count });
  let entered = $state.raw<Fields>({});

  /** No value stands for all of them, so none is shown. */
  const blank = (field: Field): Field => (field.input === "choice" ? { ...field, usual: undefined } : field);

  async function apply(): Promise<void> {
    if (await session.act(call("edit", { keys, patch: entered as JsonValue }), done)) entered = {};
  }

  const assign = (profile: JsonValue, wanted: boolean) =>
    session.act(call("assign_profile", { pagers: keys.map(keyText), profile: String(profile), wanted }), done);

  async function remove(): Promise<void> {
    const deleted = await session.act(call("delete", { keys }), () => t("ui-deleted"));
    if (deleted !== undefined) navigation.select(kind, []);
  }
</script>

<section class="page stack">
  <div class="row">
    <h2 class="grow">{t("bulk-title", { count })}</h2>
    <button disabled={session.readOnly} onclick={remove}>{t("ui-delete")}</button>
  </div>
  <p class="muted">{t("bulk-hint")}</p>
  {#each fieldsOf(kind).filter((field) => field.bulk) as field (field.name)}
    <FieldRow field={blank(field)} record={entered} apply={(patch) => (entered = { ...entered, ...patch })} />
  {/each}
  <button class="primary" disabled={session.readOnly} onclick={apply}>{t("bulk-apply", { count })}</button>
  {#if kind === "pager"}
    <Labelled id="bulk-add" label={t("bulk-add-profile")}>
      <RecordSelect id="bulk-add" kind="profile" onchange={(profile) => assign(profile, true)} />
    </Labelled>
    <Labelled id="bulk-remove" label={t("bulk-remove-profile")}>
      <RecordSelect id="bulk-remove" kind="profile" onchange={(profile) => assign(profile, false)} />
    </Labelled>
  {/if}
</section>
