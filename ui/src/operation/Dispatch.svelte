<!-- The dispatch centre's list of addresses beside the plan. -->
<script lang="ts">
  import Failure from "../components/Failure.svelte";
  import IdentitySelect from "../components/IdentitySelect.svelte";
  import More from "../components/More.svelte";
  import Notice from "../components/Notice.svelte";
  import PathInput from "../components/PathInput.svelte";
  import { noCorrections } from "../exchange/tables";
  import Terms from "../help/Terms.svelte";
  import { call } from "../lib/api";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import ListColumns from "./ListColumns.svelte";

  const parts = ["missing", "different", "unknown"] as const;
  let path = $state("");
  let gssi = $state<number | null>(null);
  let corrections = $state.raw(noCorrections());
  const compared = live(() => (path ? call("compare_dispatch", { path, gssi, corrections }) : undefined));
</script>

<section class="page stack">
  <p class="muted">{t("dispatch-hint")}</p>
  <div class="row bottom">
    <div class="grow"><PathInput label={t("dispatch-file")} bind:path extensions={[]} /></div>
    <IdentitySelect kind="group" label={t("dispatch-group")} bind:value={gssi} />
  </div>
  <Failure error={compared.error} />
  <ListColumns {path} kind="addresses" bind:corrections />
  {#if compared.value}
    {@const comparison = compared.value}
    {@const differing = parts.filter((part) => comparison[part].length)}
    <Notice tone={differing.length ? "warning" : "good"}>
      {t("dispatch-differences", { count: differing.reduce((sum, part) => sum + comparison[part].length, 0) })}
      {t("dispatch-matching", { count: comparison.matching })}
    </Notice>
    {#each comparison.notes as note, index (index)}<Notice>{say(note)}</Notice>{/each}
    {#each differing as part (part)}
      <h2>{t(`dispatch-${part}`)} ({comparison[part].length})</h2>
      <More items={comparison[part]} step={20}>
        {#snippet children(shown)}
          <table>
            <thead>
              <tr>
                <th><Terms text={t("field-gssi")} /></th><th>{t("ui-dec")}</th><th>{t("ui-hex")}</th><th>
                  {t("field-name")}
                </th>
                <th>{t("pdf-remark")}</th><th>{t("dispatch-row")}</th>
              </tr>
            </thead>
            <tbody>
              {#each shown as found, index (index)}
                <tr>
                  <td>{found.gssi}</td><td>{found.sub}</td><td>{found.hex}</td><td>{found.name}</td>
                  <td>{say(found.details)}</td><td>{found.row}</td>
                </tr>
              {/each}
            </tbody>
          </table>
        {/snippet}
      </More>
    {/each}
  {/if}
</section>

<style>
  /* So that the columns of the three tables line up. */
  table {
    table-layout: fixed;
  }
  th {
    width: 6em;
  }
  th:nth-child(4),
  th:nth-child(5) {
    width: auto;
  }
</style>
