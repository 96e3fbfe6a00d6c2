<!-- A table at full width. The selection's form opens beside it. -->
<script lang="ts">
  import type { RecordKey } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import ListActions from "../bulk/ListActions.svelte";
  import { Rows } from "../table/rows.svelte";
  import BulkEditor from "./BulkEditor.svelte";
  import Editor from "./Editor.svelte";
  import type { ListedKind } from "./forms";
  import List from "./List.svelte";
  import NewRecord from "./NewRecord.svelte";

  const { kind }: { kind: ListedKind } = $props();
  const keys = $derived(navigation.selected[kind] ?? []);
  const isOpen = $derived(navigation.showsForm && keys.length > 0);
  const rows = new Rows();
  let creating = $state(false);

  function select(picked: RecordKey[], opens: boolean): void {
    navigation.showsForm = opens || isOpen;
    navigation.select(kind, picked);
  }
</script>

<div class="split" class:whole={!isOpen}>
  <List {kind} {rows} selected={keys} onselect={select} onnew={() => (creating = true)}>
    <ListActions {kind} />
    <button class="primary" disabled={session.readOnly} onclick={() => (creating = true)}>
      <Icon.Add />{t("ui-new")}
    </button>
  </List>
  {#if isOpen}
    <div class="form-pane">
      <button class="icon" aria-label={t("table-close-record")} onclick={() => (navigation.showsForm = false)}>
        <Icon.Close />
      </button>
      {#if keys.length > 1}
        <BulkEditor {kind} {keys} />
      {:else if keys[0]}
        <Editor key={keys[0]} onrename={(from, to) => rows.rename(from, to)} />
      {/if}
    </div>
  {/if}
</div>

{#if creating}<NewRecord {kind} onclose={() => (creating = false)} />{/if}

<style>
  /* A form gains nothing from more width than this, so a large screen gives the rest to the table. */
  .split {
    grid-template-columns: minmax(330px, 1fr) min(57%, 760px);
  }
  .split.whole {
    grid-template-columns: minmax(0, 1fr);
  }
  .form-pane {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
  }
  .form-pane > button {
    position: absolute;
    top: 17px;
    left: 4px;
    z-index: 1;
  }
  .form-pane :global(nav button) {
    padding-inline: 8px;
  }
  .form-pane > :global(.page) {
    padding-left: 32px;
  }
</style>
