<!-- A list on the left, the selection on the right. -->
<script lang="ts">
  import { t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import ListActions from "../bulk/ListActions.svelte";
  import BulkEditor from "./BulkEditor.svelte";
  import Editor from "./Editor.svelte";
  import type { ListedKind } from "./forms";
  import List from "./List.svelte";
  import NewRecord from "./NewRecord.svelte";

  const { kind }: { kind: ListedKind } = $props();
  const keys = $derived(navigation.selected[kind] ?? []);
  let creating = $state(false);
</script>

<div class="split">
  <List {kind} selected={keys} onselect={(picked) => navigation.select(kind, picked)}>
    <ListActions {kind} />
    <button class="primary" disabled={session.readOnly} onclick={() => (creating = true)}>{t("ui-new")}</button>
  </List>
  {#if keys.length > 1}
    <BulkEditor {kind} {keys} />
  {:else if keys[0]}
    <Editor key={keys[0]} />
  {:else}
    <div class="empty stack">
      <p>{t(`about-${kind}`)}</p>
      <p>{t("ui-pick")}</p>
    </div>
  {/if}
</div>

{#if creating}<NewRecord {kind} onclose={() => (creating = false)} />{/if}
