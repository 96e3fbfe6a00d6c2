<script lang="ts">
  import KeyLink from "../../components/KeyLink.svelte";
  import More from "../../components/More.svelte";
  import SignalLine from "../../components/SignalLine.svelte";
  import Terms from "../../help/Terms.svelte";
  import type { Rehearsed } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import DeviceLinks from "./DeviceLinks.svelte";

  const { rehearsed }: { rehearsed: Rehearsed } = $props();
  const { sirens, pagers, silent } = $derived(rehearsed);
</script>

<h2>{t("rehearsal-reached", { sirens: sirens.length, pagers: pagers.length })}</h2>
{#if sirens.length}
  <More items={sirens} step={30}>
    {#snippet children(shown)}
      <table>
        <thead>
          <tr>
            <th>{t("kind-siren")}</th>
            <th><Terms text={t("field-programme")} /></th>
            <th>{t("field-signal")}</th>
          </tr>
        </thead>
        <tbody>
          {#each shown as { id, name, programme, signal } (id)}
            <tr>
              <td><KeyLink key={{ kind: "siren", key: id }} /> {name}</td>
              <td>{t(`programme-${programme}`)}</td>
              <td>
                <SignalLine {signal} />
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/snippet}
  </More>
{/if}
{#if pagers.length}
  <h3>{t("tab-pager")}</h3>
  <DeviceLinks kind="pager" ids={pagers.map(({ id }) => id)} />
{/if}
{#if silent.length}
  <h3>{t("rehearsal-why-not")}</h3>
{/if}
{#each silent as { kind, reason, ids }, index (index)}
  <details>
    <summary>{t(`tab-${kind}`)} ({ids.length}): {say(reason)}</summary>
    <DeviceLinks kind={kind === "siren" ? "siren" : "pager"} {ids} />
  </details>
{/each}
