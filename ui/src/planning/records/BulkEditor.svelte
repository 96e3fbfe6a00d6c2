<!-- Edits all selected records at once, and says beforehand which devices that changes. -->
<script lang="ts">
  import { SvelteMap } from "svelte/reactivity";
  import Failure from "../../components/Failure.svelte";
  import { call } from "../../lib/api";
  import type { JsonValue, RecordKey, RecordKind } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import Members from "../bulk/Members.svelte";
  import { devicesText } from "../bulk/pending.svelte";
  import SelectionActions from "../bulk/SelectionActions.svelte";
  import BulkDetails from "./BulkDetails.svelte";
  import BulkField from "./BulkField.svelte";
  import { type Fields, fieldsOf, type ListedKind } from "./forms";

  const { kind, keys }: { kind: ListedKind; keys: RecordKey[] } = $props();
  const count = $derived(keys.length);
  const memberKinds: Partial<Record<RecordKind, "area" | "profile" | "sender">> = {
    siren: "area",
    pager: "profile",
    whitelist: "sender",
  };
  const memberKind = $derived(memberKinds[kind]);
  const fields = $derived(fieldsOf(kind).filter((field) => field.bulk));
  let entered = $state.raw<Fields>({});
  const details = new SvelteMap<string, string>();
  const patch = $derived(Object.keys(entered).length ? (entered as JsonValue) : undefined);
  const impact = live(() => (patch ? call("edit_impact", { keys, patch }) : undefined));

  /** Undefined leaves the field as each record has it, and null empties it. */
  function enter(name: string, value: JsonValue | undefined): void {
    const others = Object.entries(entered).filter(([other]) => other !== name);
    entered = Object.fromEntries(value === undefined ? others : [...others, [name, value]]);
  }

  async function apply(): Promise<void> {
    const cells = Array.from(details, ([column, typed]) => ({ column, typed }));
    const edited = await session.act(call("set_for_all", { keys, patch: entered as JsonValue, cells }), (all) =>
      t("bulk-done", { count: all.length }),
    );
    if (!edited) return;
    entered = {};
    details.clear();
  }

  async function remove(): Promise<void> {
    const deleted = await session.act(call("delete", { keys }), () => t("ui-deleted"));
    if (deleted !== undefined) navigation.select(kind, []);
  }
</script>

<section class="page stack">
  <div class="row">
    <h2 class="grow">{t("bulk-title", { count })}</h2>
    <button disabled={session.readOnly} onclick={remove}><Icon.Delete />{t("ui-delete")}</button>
  </div>
  <SelectionActions {kind} {keys} />
  {#if memberKind}<Members holders={keys} kind={memberKind} />{/if}
  {#if fields.length}
    <div class="card stack">
      <h3>{t("bulk-fields")}</h3>
      <p class="muted">{t("bulk-hint")}</p>
      {#each fields as field (field.name)}
        <BulkField {field} value={entered[field.name]} onchange={(value) => enter(field.name, value)} />
      {/each}
      {#if kind === "siren"}<BulkDetails typed={details} />{/if}
      <Failure error={impact.error} />
      <div class="row apply">
        <button class="primary" disabled={session.readOnly || !(patch || details.size)} onclick={apply}>
          {t("bulk-apply", { count })}
        </button>
        <p class="grow muted" role="status">{impact.value ? devicesText(impact.value) : ""}</p>
      </div>
    </div>
  {/if}
</section>

<style>
  /* A siren's form is longer than the screen. */
  .apply {
    position: sticky;
    bottom: -24px;
    padding-block: 8px;
    border-top: 1px solid var(--line);
    background: var(--paper);
  }
  section {
    scroll-padding-bottom: 56px;
  }
</style>
