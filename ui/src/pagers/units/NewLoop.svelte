<!-- Makes a loop for a unit, on the next free address unless the user gives another. -->
<script lang="ts">
  import Dialog from "../../components/Dialog.svelte";
  import Failure from "../../components/Failure.svelte";
  import RecordSelect from "../../components/RecordSelect.svelte";
  import SubInput from "../../components/SubInput.svelte";
  import { call } from "../../lib/api";
  import type { Address } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { answerTo } from "../../lib/live.svelte";
  import { Task } from "../../lib/task.svelte";
  import Labelled from "../../planning/records/Labelled.svelte";

  interface Props {
    unit: string;
    group: number | null;
    onadded: (address: Address) => void;
    onclose: () => void;
  }
  const { unit, group, onadded, onclose }: Props = $props();
  const id = $props.id();
  const task = new Task();
  let purpose = $state("");
  let pickedGroup = $state<number>();
  let typedSub = $state<number>();
  const gssi = $derived(pickedGroup ?? group);
  const free = answerTo(() => (gssi ? call("next_free_loop", { gssi, service: "fire" }) : undefined));
  const sub = $derived(typedSub ?? free.value?.dec);
  const alike = answerTo(() => call("loops_for", { unit, purpose }));

  async function create(): Promise<void> {
    if (!gssi || sub === undefined) return;
    const address = { gssi, sub };
    await task.run("add_unit_loop", { unit, address, purpose });
    if (task.error) return;
    onadded(address);
    onclose();
  }
</script>

<Dialog
  title="{t('units-new-loop')}: {unit}"
  action={t("ui-create")}
  disabled={!purpose.trim() || sub === undefined}
  onsubmit={create}
  {onclose}
>
  <Labelled id="{id}-purpose" label={t("units-purpose")}>
    <input id="{id}-purpose" placeholder={t("units-purpose-example")} bind:value={purpose} />
    {#if alike.value?.length}
      <p class="warning" role="status">
        {t("units-purpose-taken", { loops: alike.value.map((it) => `${it.gssi}/${it.sub}`) })}
      </p>
    {/if}
  </Labelled>
  <Labelled id="{id}-group" label={t("field-group")}>
    <RecordSelect
      id="{id}-group"
      kind="group"
      value={gssi}
      onchange={(key) => (pickedGroup = Number(key) || undefined)}
    />
  </Labelled>
  <Labelled id="{id}-sub" label={t("field-sub")}>
    <SubInput id="{id}-sub" value={sub} onchange={(typed) => (typedSub = typed)} />
    <p class="muted">{t("units-new-loop-hint")}</p>
  </Labelled>
  <Failure error={task.error ?? free.error} />
</Dialog>
