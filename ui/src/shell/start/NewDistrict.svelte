<script lang="ts">
  import Dialog from "../../components/Dialog.svelte";
  import Failure from "../../components/Failure.svelte";
  import PathInput from "../../components/PathInput.svelte";
  import Select from "../../components/Select.svelte";
  import { call } from "../../lib/api";
  import { choices, type DistrictStatus, type State } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { Task } from "../../lib/task.svelte";

  const { oncreated, onclose }: { oncreated: (status?: DistrictStatus) => void; onclose: () => void } = $props();
  let name = $state("");
  let federalState = $state<State>("BY");
  let chosen = $state("");
  const suggested = live(() => (name ? call("suggest_path", { name }) : undefined));
  const path = $derived(chosen || (suggested.value ?? ""));
  const task = new Task();

  const create = async (): Promise<void> =>
    oncreated(await task.run("create", { path, district: { name, state: federalState, city: false } }));
</script>

<Dialog title={t("start-new-title")} action={t("ui-create")} disabled={!name.trim()} onsubmit={create} {onclose}>
  <label class="labelled"><span>{t("field-name")}</span><input bind:value={name} /></label>
  <Select
    label={t("field-state")}
    bind:value={federalState}
    options={choices.State.map(([code, id]) => [code, t(id)])}
  />
  <PathInput label={t("ui-file")} bind:path={() => path, (typed) => (chosen = typed)} />
  <Failure error={task.error} />
</Dialog>
