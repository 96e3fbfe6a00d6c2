<!-- The district's state. Every sub-address follows from it, so a change asks first. -->
<script lang="ts">
  import Menu from "../../components/Menu.svelte";
  import { choices, type District } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import type { InputProps } from "../records/forms";
  import ReaddressDialog from "./ReaddressDialog.svelte";

  const { id, record, save }: InputProps<District> = $props();
  let wanted = $state<string>();
</script>

<Menu
  {id}
  value={record.state ?? ""}
  options={choices.State.map(([code, label]) => [code, t(label)])}
  onpick={(code) => (wanted = code)}
/>
{#if wanted}
  <ReaddressDialog
    title={t("district-state-question", { state: t(`state-${wanted}`) })}
    action={t("district-state-action")}
    patch={{ state: wanted }}
    {save}
    onclose={() => (wanted = undefined)}
  />
{/if}
