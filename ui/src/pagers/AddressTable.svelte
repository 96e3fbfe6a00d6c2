<script lang="ts">
  import Terms from "../help/Terms.svelte";
  import { call } from "../lib/api";
  import type { PagerAddress } from "../lib/bindings";
  import { hex } from "../lib/format";
  import { say, t } from "../lib/i18n.svelte";
  import { answerTo } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";

  const { addresses }: { addresses: PagerAddress[] } = $props();
  const meanings = answerTo(() => call("explain", { state: session.state, subs: addresses.map(({ sub }) => sub) }));
</script>

<table>
  <thead>
    <tr>
      <th><Terms text="GSSI" /></th>
      <th>{t("ui-dec")}</th>
      <th>{t("ui-hex")}</th>
      <th>{t("field-meaning")}</th>
    </tr>
  </thead>
  <tbody>
    {#each addresses as { gssi, sub, name, mandatory }, index (index)}
      <tr>
        <td>{gssi}</td>
        <td>{sub}</td>
        <td>{hex(sub)}</td>
        <td>
          {name ?? say(meanings.value?.[index]?.meaning)}
          {#if mandatory}<span class="muted">({t("matrix-mandatory")})</span>{/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>
