<script lang="ts">
  import Notice from "../components/Notice.svelte";
  import { call } from "../lib/api";
  import { saveAs } from "../lib/files";
  import { locale, t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import AddressTable from "./AddressTable.svelte";

  const { name }: { name: string } = $props();
  const addresses = live(() => call("profile_addresses", { name }));
  const identical = live(() => call("identical_profiles", {}));
  const twins = $derived(identical.value?.find((names) => names.includes(name))?.filter((other) => other !== name));
  const merge = () => session.act(call("merge_profiles", { keep: [name] }), (count) => t("profiles-merged", { count }));
  const print = () =>
    saveAs(`${name}.pdf`, (path) => call("report", { subject: { profile: name }, language: locale.language, path }));
</script>

{#if twins}
  <Notice>
    <p>{t("profile-twins", { twins })}</p>
    <button disabled={session.readOnly} onclick={merge}>{t("profile-merge")}</button>
  </Notice>
{/if}
<h3>{t("part-effective")}</h3>
<AddressTable addresses={addresses.value ?? []} />
<button onclick={print}><Icon.Pdf />{t("ui-pdf", { name: t("pdf-profile") })}</button>
