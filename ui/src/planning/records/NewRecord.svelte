<script lang="ts">
  import { untrack } from "svelte";
  import Dialog from "../../components/Dialog.svelte";
  import Failure from "../../components/Failure.svelte";
  import Notice from "../../components/Notice.svelte";
  import { call } from "../../lib/api";
  import type { JsonValue } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { session } from "../../lib/session.svelte";
  import { Task } from "../../lib/task.svelte";
  import FieldRow from "./FieldRow.svelte";
  import { type Fields, fieldsOf, type ListedKind, needs } from "./forms";

  const { kind, onclose }: { kind: ListedKind; onclose: () => void } = $props();
  const needed = $derived(needs[kind]);
  const available = live(() => needed && call("menu", { kind: needed }));
  const task = new Task();
  const programmes = session.conventions?.programmes.filter((programme) => programme !== "special");
  let entered = $state.raw<Fields>(untrack(() => (kind === "area" ? { programmes } : {})));

  /** A new member gets the next id and what the unit's other pagers have. What the user entered wins. */
  const unit = $derived(String(entered.unit ?? ""));
  const suggestion = live(() => (kind === "pager" ? call("suggest_pager", { unit }) : undefined));
  /** Where a district has one group, there is nothing to choose. */
  const onlyGroup = $derived.by(() => {
    const [first, second] = available.value ?? [];
    return first?.key.kind === "group" && !second ? { gssi: first.key.key } : {};
  });
  const record = $derived({ ...suggestion.value, ...onlyGroup, ...entered });

  const fields = $derived(fieldsOf(kind).filter((field) => field.first));

  async function create(): Promise<void> {
    const filled: Record<string, JsonValue> = {};
    // The unit may have been typed just now, with its suggestion still on the way.
    const suggested = kind === "pager" ? await task.run("suggest_pager", { unit }) : undefined;
    for (const [name, value] of Object.entries({ ...suggested, ...onlyGroup, ...entered })) {
      if (value !== null && value !== undefined) filled[name] = value;
    }
    const key = await task.run("add", { kind, fields: filled });
    if (!key) return;
    navigation.reveal(key);
    onclose();
  }
</script>

<Dialog title={t("ui-new-record", { kind: t(`kind-${kind}`) })} action={t("ui-create")} onsubmit={create} {onclose}>
  {#if needed && available.value?.length === 0}
    <Notice>
      <p>
        {t("ui-needs-first")}
        <button type="button" class="link" onclick={() => navigation.go(needed)}>{t(`tab-${needed}`)}</button>
      </p>
    </Notice>
  {/if}
  {#each fields as field (field.name)}
    <FieldRow {field} {record} isNew apply={(patch) => (entered = { ...entered, ...patch })} />
  {/each}
  <Failure error={task.error} />
</Dialog>
