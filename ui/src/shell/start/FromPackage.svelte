<script lang="ts">
  import Dialog from "../../components/Dialog.svelte";
  import Failure from "../../components/Failure.svelte";
  import PathInput from "../../components/PathInput.svelte";
  import { GUIDE_ANCHORS } from "../../help/screens";
  import PasswordWeakness from "../../history/PasswordWeakness.svelte";
  import type { DistrictStatus } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { Task } from "../../lib/task.svelte";

  const { oncreated, onclose }: { oncreated: (status?: DistrictStatus) => void; onclose: () => void } = $props();
  const task = new Task();
  let path = $state("");
  let password = $state("");
  let protects = $state(true);
  let target = $derived(path && `${path.replace(/\.[^./\\]*$/, "")}.alarmwart`);
  const create = async (): Promise<void> =>
    oncreated(
      await task.run("unpack", {
        path,
        target,
        password: password || null,
        new_password: (protects && password) || null,
      }),
    );
</script>

<Dialog
  title={t("start-package-title")}
  action={t("ui-create")}
  disabled={!path || task.running}
  guide={GUIDE_ANCHORS["from-package"]}
  onsubmit={create}
  {onclose}
>
  <PathInput label={t("handover-package")} bind:path extensions={[]} />
  <label class="labelled"><span>{t("handover-password")}</span><input type="password" bind:value={password} /></label>
  {#if password}
    <label class="check"><input type="checkbox" bind:checked={protects} />{t("package-protect-copy")}</label>
    {#if protects}<p class="muted">{t("protect-no-recovery")}</p>
      <PasswordWeakness {password} />{/if}
  {/if}
  <PathInput label={t("start-package-target")} bind:path={target} />
  <Failure error={task.error} />
</Dialog>
