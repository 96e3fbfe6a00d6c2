<!-- Makes one municipality or unit of two spellings. -->
<script lang="ts">
  import RecordSelect from "../../components/RecordSelect.svelte";
  import { call } from "../../lib/api";
  import type { JsonValue, RecordKey } from "../../lib/bindings";
  import { bareKey, keyOf } from "../../lib/format";
  import { t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import Labelled from "./Labelled.svelte";

  const { key }: { key: RecordKey } = $props();
  const id = $props.id();
  let chosen = $state<JsonValue>(null);

  async function merge(): Promise<void> {
    const into = keyOf(key.kind, chosen);
    const merged = await session.act(call("merge_into", { keys: [key], into }));
    if (merged !== undefined) navigation.reveal(into);
  }
</script>

<Labelled {id} label={t("merge-into")}>
  <div class="row">
    <RecordSelect {id} kind={key.kind} value={chosen} without={[bareKey(key)]} onchange={(to) => (chosen = to)} />
    <button disabled={chosen === null} onclick={merge}>{t("merge-into-action")}</button>
  </div>
  <small class="muted">{t("merge-into-hint")}</small>
</Labelled>
