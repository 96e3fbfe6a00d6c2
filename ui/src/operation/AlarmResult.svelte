<!-- One alarm's outcome, as a list or on the map. With `onlisten`, what was heard can be ticked off. -->
<script lang="ts">
  import KeyLink from "../components/KeyLink.svelte";
  import Mark from "../components/Mark.svelte";
  import More from "../components/More.svelte";
  import Tabs from "../components/Tabs.svelte";
  import type { AlarmReport, ComparedAlarm } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { session } from "../lib/session.svelte";
  import AlarmPlaces from "./AlarmPlaces.svelte";
  import MapView from "../review/map/MapView.svelte";
  import { alarmScene } from "../review/map/scenes";
  import { outcomes } from "./outcomes";

  interface Props {
    compared: ComparedAlarm;
    listened?: Record<string, AlarmReport>;
    onlisten?: (siren: string, report: AlarmReport) => unknown;
    onnote?: (siren: string, note: string) => unknown;
    /** The municipality that is shown, or undefined for all. */
    place?: string | null;
    onwithdraw?: (siren: string) => unknown;
  }
  let { compared, listened = {}, onlisten, onnote, place = $bindable(), onwithdraw }: Props = $props();
  const reports = ["nothing", "heard", "not-heard", "wrong-signal"] as const;
  let view = $state("list");
  const sirens = $derived(compared.sirens.filter(({ municipality }) => place === undefined || municipality === place));
  const worstFirst = $derived(
    Object.keys(outcomes).flatMap((outcome) => sirens.filter((siren) => siren.outcome === outcome)),
  );
</script>

<h2>{say(compared.summary)}</h2>
<AlarmPlaces sirens={compared.sirens} bind:place />
<Tabs
  label={t("ui-parts")}
  tabs={["list", "map"]}
  current={view}
  name={(tab) => t(`alarm-view-${tab}`)}
  onpick={(tab) => (view = tab)}
/>
{#if view === "map"}
  <!-- Sirens are heard across boundaries, so those of one municipality are only highlighted. -->
  <MapView
    scene={alarmScene(compared)}
    selected={new Set(sirens.length < compared.sirens.length ? sirens.map(({ id }) => id) : [])}
  />
{:else}
  <!-- Rows stay in place while they are ticked off. -->
  <More items={onlisten ? sirens : worstFirst}>
    {#snippet children(shown)}
      <table>
        <thead>
          <tr>
            <th>{t("kind-siren")}</th><th>{t("review-municipality")}</th><th>{t("alarm-result")}</th>
            <th>{t("alarm-reported")}</th><th>{onlisten ? t("alarm-listened") : t("alarm-cause")}</th>
            {#if onwithdraw}<td></td>{/if}
          </tr>
        </thead>
        <tbody>
          {#each shown as { id, name, municipality, outcome, report, cause, note } (id)}
            <tr>
              <td>
                {#if onlisten}{name ?? id}{:else}<KeyLink key={{ kind: "siren", key: id }} label={name ?? id} />{/if}
                {#if name}<span class="muted id">{id}</span>{/if}
              </td>
              <td>{municipality}</td>
              <td class="outcome"><Mark tone={outcomes[outcome].tone} /> {t(`alarm-outcome-${outcome}`)}</td>
              <td>
                {t(`alarm-report-${report}`)}
              </td>
              <td>
                {#if onlisten}
                  <select
                    aria-label={t("alarm-listened-at", { id })}
                    value={listened[id] ?? "nothing"}
                    onchange={(event) => onlisten(id, reports[event.currentTarget.selectedIndex] ?? "nothing")}
                  >
                    {#each reports as code (code)}<option value={code}>
                        {code === "nothing" ? "–" : t(`alarm-report-${code}`)}
                      </option>{/each}
                  </select>
                  <input
                    aria-label={t("replies-remark-on", { id })}
                    placeholder={t("replies-remark")}
                    value={note ?? ""}
                    onchange={(event) => onnote?.(id, event.currentTarget.value.trim())}
                  />
                {:else}
                  {say(cause)}
                  {#if note}<p>{t("replies-remark")}: {note}</p>{/if}
                {/if}
              </td>
              {#if onwithdraw}<td class="id">
                  {#if report !== "nothing" && !session.readOnly}
                    <button class="link" aria-label="{t('withdraw-ellipsis')} {id}" onclick={() => onwithdraw(id)}>
                      {t("withdraw-ellipsis")}
                    </button>
                  {/if}
                </td>{/if}
            </tr>
          {/each}
        </tbody>
      </table>
    {/snippet}
  </More>
{/if}

<style>
  select,
  input {
    display: block;
    width: 13em;
  }
  input {
    margin-top: 2px;
  }
  .outcome,
  .id,
  .id button {
    white-space: nowrap;
  }
</style>
