<script lang="ts">
  import Dialog from "../../components/Dialog.svelte";
  import Failure from "../../components/Failure.svelte";
  import PathInput from "../../components/PathInput.svelte";
  import type { DistrictStatus } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { Task } from "../../lib/task.svelte";

  const { oncreated, onclose }: { oncreated: (status?: DistrictStatus) => void; onclose: () => void } = $props();
  const task = new Task();
  let path = $state("");
  let password = $state("");
  let target = $derived(path && `${path.replace(/\.[^./\\]*$/, "")}.alarmwart`);
  const create = async (): Promise<void> =>
    oncreated(await task.run("unpack", { path, target, password: password || null }));
</script>

<Dialog
  title={t("start-package-title")}
  action={t("ui-create")}
  disabled={!path || task.running}
  onsubmit={create}
  {onclose}
>
  <PathInput label={t("handover-package")} bind:path extensions={[]} />
  <label class="labelled"><span>{t("handover-password")}</span><input type="password" bind:value={password} /></label>
  <PathInput label={t("start-package-target")} bind:path={target} />
  <Failure error={task.error} />
</Dialog>
