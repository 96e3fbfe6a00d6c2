<!-- Asks before an edit of the district that gives its warning areas other sub-addresses. -->
<script lang="ts">
  import Dialog from "../../components/Dialog.svelte";
  import Failure from "../../components/Failure.svelte";
  import Notice from "../../components/Notice.svelte";
  import { call } from "../../lib/api";
  import type { JsonValue } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { devicesText } from "../bulk/pending.svelte";

  interface Props {
    title: string;
    action: string;
    patch: { [field in string]: JsonValue };
    save: (patch: object) => unknown;
    onclose: () => void;
  }
  const { title, action, patch, save, onclose }: Props = $props();
  const impact = live(() => call("edit_impact", { keys: [{ kind: "district" }], patch }));

  function submit(): void {
    save(patch);
    onclose();
  }
</script>

<Dialog {title} {action} disabled={!impact.value} onsubmit={submit} {onclose}>
  <Notice tone="warning">
    <p>{t("district-readdressed")}</p>
    {#if impact.value}<p>{devicesText(impact.value)}</p>{/if}
  </Notice>
  <Failure error={impact.error} />
</Dialog>
