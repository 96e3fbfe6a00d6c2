<!-- For a screen that is empty because the district has no record of a kind: import a list of them, or add one. -->
<script lang="ts">
  import Empty from "../../components/Empty.svelte";
  import type { TableKind } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import type { ListedKind } from "./forms";
  import NewRecord from "./NewRecord.svelte";

  /** `about` says what the screen is for. Without it, the kind is explained. */
  const { kind, about }: { kind: ListedKind; about?: string } = $props();
  /** The table whose import makes records of each kind. */
  const TABLES: Partial<Record<ListedKind, TableKind>> = {
    siren: "sirens",
    municipality: "sirens",
    pager: "pagers",
    profile: "pagers",
    unit: "pagers",
    loop: "loops",
    area: "areas",
    sender: "senders",
  };
  const table = $derived(TABLES[kind]);
  let isCreating = $state(false);

  /** A list of devices needs the questions that follow its import. */
  function importList(table: TableKind): void {
    if (table === "sirens" || table === "pagers") navigation.setUpFromAnotherList();
    else navigation.importAs(table);
  }
</script>

<Empty title={t(`none-yet-${kind}`)} about={about ?? t(`about-${kind}`)}>
  {#if table}
    <button class="primary" disabled={session.readOnly} onclick={() => importList(table)}>
      <Icon.Sheet />{t("empty-import")}
    </button>
  {/if}
  <button class:primary={!table} disabled={session.readOnly} onclick={() => (isCreating = true)}>
    <Icon.Add />{t("ui-new-record", { kind: t(`kind-${kind}`) })} …
  </button>
</Empty>
{#if isCreating}<NewRecord {kind} onclose={() => (isCreating = false)} />{/if}
