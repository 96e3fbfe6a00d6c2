<script lang="ts">
  import { call } from "../../lib/api";
  import type { JsonValue, SurveyReading } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import PolarPlot from "./PolarPlot.svelte";

  const { siren, reception }: { siren: string; reception: SurveyReading | undefined } = $props();
  const STEP_DEG = 30;
  const view = live(() => call("record", { key: { kind: "siren", key: siren } }));
  const readings = $derived((view.value?.record.kind === "siren" && view.value.record.value.radio?.survey) || []);
  let bearing = $state(0);
  let typed = $state<{ signal_dbm?: number; area?: number }>({});

  async function keep(): Promise<void> {
    const reading = { ...(reception ?? { ...typed, neighbours: [], practice: false }), bearing_deg: bearing };
    if ((await session.act(call("add_survey_reading", { siren, reading }))) === null)
      bearing = (bearing + STEP_DEG) % 360;
  }

  const remove = (index: number) =>
    session.act(
      call("edit", {
        keys: [{ kind: "siren", key: siren }],
        patch: { radio: { survey: readings.toSpliced(index, 1) } } as JsonValue,
      }),
    );
</script>

<fieldset class="row bottom" disabled={session.readOnly}>
  <label class="labelled">
    <span>{t("survey-bearing")} (°)</span><input class="short" type="number" min="0" max="359" bind:value={bearing} />
  </label>
  {#if reception}
    <label class="labelled">
      <span>{t("survey-signal")}</span>
      <span class="row">
        <progress max="80" value={(reception.signal_dbm ?? -120) + 120}></progress><strong>
          {reception.signal_dbm ?? "–"}
        </strong>
      </span>
    </label>
  {:else}
    <label class="labelled">
      <span>{t("survey-signal")}</span><input class="short" type="number" max="0" bind:value={typed.signal_dbm} />
    </label>
    <label class="labelled">
      <span>{t("survey-cell")}</span><input class="short" type="number" min="0" bind:value={typed.area} />
    </label>
  {/if}
  <button onclick={keep}>{t("survey-keep")}</button>
</fieldset>
{#if readings.length}
  <div class="survey">
    <PolarPlot {readings} />
    <table>
      <thead>
        <tr>
          <th>{t("survey-bearing")}</th><th>{t("survey-signal")}</th><th>{t("survey-cell")}</th><th>
            {t("survey-neighbours")}
          </th><td></td>
        </tr>
      </thead>
      <tbody>
        {#each readings as { bearing_deg, signal_dbm, area, neighbours, practice }, index (index)}
          <tr>
            <td>{bearing_deg}°{practice ? ` (${t("survey-practice")})` : ""}</td><td>{signal_dbm ?? "–"}</td><td>
              {area ?? "–"}
            </td>
            <td>{neighbours?.map((cell) => `${cell.area} (${cell.signal_dbm ?? "–"})`).join(", ")}</td>
            <td>
              <button
                class="icon"
                disabled={session.readOnly}
                aria-label={t("ui-remove", { name: bearing_deg })}
                onclick={() => remove(index)}
              >
                ×
              </button>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}

<style>
  .survey {
    display: grid;
    grid-template-columns: 260px 1fr;
    gap: 16px;
    align-items: start;
  }
</style>
