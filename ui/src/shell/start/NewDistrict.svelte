<!-- Makes a district file: an empty one, or one into which the user's list goes next. -->
<script lang="ts">
  import Dialog from "../../components/Dialog.svelte";
  import Failure from "../../components/Failure.svelte";
  import PathInput from "../../components/PathInput.svelte";
  import Select from "../../components/Select.svelte";
  import { GUIDE_ANCHORS } from "../../help/screens";
  import { call } from "../../lib/api";
  import { choices, type DistrictStatus, type State } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { Task } from "../../lib/task.svelte";
  import ListInput from "../../planning/setup/ListInput.svelte";

  interface Props {
    fromList?: boolean;
    oncreated: (status: DistrictStatus, list?: string) => void;
    onclose: () => void;
  }
  const { fromList = false, oncreated, onclose }: Props = $props();
  const task = new Task();
  let list = $state("");
  let name = $state("");
  let federalState = $state<State>(choices.State[0][0]);
  let typedPath = $state("");
  const suggested = live(() => (name ? call("suggest_path", { name }) : undefined));
  const path = $derived(typedPath || (suggested.value ?? ""));

  async function create(): Promise<void> {
    // A list that cannot be read would leave an empty district behind, which blocks the second try.
    if (fromList && (await task.run("check_list", { path: list })) === undefined) return;
    const status = await task.run("create", { path, district: { name, state: federalState, city: false } });
    if (status) oncreated(status, list || undefined);
  }
</script>

<Dialog
  title={t(fromList ? "start-from-list" : "start-new-title")}
  action={t(fromList ? "setup-next" : "ui-create")}
  disabled={!name.trim() || !path || (fromList && !list)}
  guide={GUIDE_ANCHORS[fromList ? "setup" : "new-district"]}
  onsubmit={create}
  {onclose}
>
  {#if fromList}<ListInput bind:path={list} />{/if}
  <label class="labelled">
    <span>{t(fromList ? "setup-district-name" : "field-name")}</span>
    <input bind:value={name} />
  </label>
  <Select
    label={t("field-state")}
    bind:value={federalState}
    options={choices.State.map(([code, id]) => [code, t(id)])}
  />
  <PathInput label={t(fromList ? "setup-target" : "ui-file")} bind:path={() => path, (typed) => (typedPath = typed)} />
  <Failure error={task.error} />
</Dialog>
