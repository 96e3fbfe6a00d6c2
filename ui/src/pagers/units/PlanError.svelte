<!-- Says which error in the plan holds a pager up, and leads to it. -->
<script lang="ts">
  import KeyLink from "../../components/KeyLink.svelte";
  import { call } from "../../lib/api";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";

  const { id }: { id: string } = $props();
  const view = live(() => call("record", { key: { kind: "pager", key: id } }));
  const error = $derived(view.value?.findings.find(({ severity }) => severity === "error"));
</script>

<span class="error">{t("work-list-has-errors")}{error ? ":" : ""}</span>
{#if error}
  <span title={say(error.message)}><KeyLink key={{ kind: "pager", key: id }} label={t(`rule-${error.rule}`)} /></span>
{/if}
