<!-- What a siren's controller should hold. -->
<script lang="ts">
  import SignalLine from "../../components/SignalLine.svelte";
  import Terms from "../../help/Terms.svelte";
  import { call } from "../../lib/api";
  import { saveAs } from "../../lib/files";
  import { hex } from "../../lib/format";
  import { locale, say, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";

  const { siren }: { siren: string } = $props();
  const fetched = live(() => call("effective", { id: siren, kind: "siren" }));
  const parameters = $derived(fetched.value?.kind === "siren" ? fetched.value : undefined);
  const meanings = live(
    () => parameters && call("explain", { state: session.state, subs: parameters.addresses.map(({ sub }) => sub) }),
  );
  const print = () =>
    saveAs(`${t("pdf-sheet")} ${siren}.pdf`, (path) =>
      call("report", { subject: { sheet: siren }, language: locale.language, path }),
    );
</script>

{#if parameters}
  <table>
    <thead>
      <tr>
        <th><Terms text="GSSI" /></th>
        <th>{t("ui-dec")}</th>
        <th>{t("ui-hex")}</th>
        <th>{t("field-meaning")}</th>
        <th>
          {t("field-signal")}
        </th>
      </tr>
    </thead>
    <tbody>
      {#each parameters.addresses as { gssi, sub, programme, signal }, index (index)}
        <tr>
          <td>{gssi}</td>
          <td>{sub}</td>
          <td>{hex(sub)}</td>
          <td class="muted">
            {say(meanings.value?.[index]?.meaning)}
          </td>
          <td><strong><Terms text={t(`programme-${programme}`)} /></strong><br /><SignalLine {signal} /></td>
        </tr>
      {:else}
        <tr><td colspan="5" class="muted">{t("siren-no-address")}</td></tr>
      {/each}
    </tbody>
  </table>
  <h3><Terms text={t("field-senders")} /></h3>
  <p>{parameters.senders.map(({ issi, mowas }) => (mowas ? `${issi} (MoWaS)` : issi)).join(", ") || "–"}</p>
  <button onclick={print}><Icon.Pdf />{t("ui-pdf", { name: t("pdf-sheet") })}</button>
{/if}
