<script lang="ts">
  import { call } from "../../lib/api";
  import type { JsonValue, SurveyReading } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import PolarPlot from "./PolarPlot.svelte";

  const { siren, reception }: { siren: string; reception: SurveyReading | undefined } = $props();
  const STEP_DEG = 30;
  const view = live(() => call("record", { key: { kind: "siren", key: siren } }));
  const stored = $derived((view.value?.record.kind === "siren" && view.value.record.value.radio?.survey) || []);
  /** What the virtual radio has measured. It is shown like the rest, and never stored. */
  let practised = $state.raw<SurveyReading[]>([]);
  const readings = $derived([...stored, ...practised]);
  let bearing = $state("0");
  let level = $state("");
  let area = $state("");

  async function keep(no_signal: boolean): Promise<void> {
    const reading = await session.act(take(no_signal));
    if (!reading) return;
    bearing = String((reading.bearing_deg + STEP_DEG) % 360);
    level = "";
  }

  async function take(no_signal: boolean): Promise<SurveyReading> {
    const [of, measured] = [siren, reception];
    const typed = await call("read_survey_reading", {
      typed: { bearing, level, area, no_signal: no_signal || !!measured },
    });
    const reading = measured ? { ...measured, bearing_deg: typed.bearing_deg } : typed;
    await call("add_survey_reading", { siren: of, reading });
    const others = practised.filter(({ bearing_deg }) => bearing_deg !== reading.bearing_deg);
    if (reading.practice) practised = [...others, reading];
    return reading;
  }

  async function remove(index: number): Promise<void> {
    if (index >= stored.length) return void (practised = practised.toSpliced(index - stored.length, 1));
    const patch = { radio: { survey: stored.toSpliced(index, 1) } } as JsonValue;
    await session.act(call("edit", { keys: [{ kind: "siren", key: siren }], patch }));
  }
</script>

<fieldset class="row bottom" disabled={session.readOnly}>
  <label class="labelled">
    <span>{t("survey-bearing")} (°)</span><input class="short" inputmode="numeric" bind:value={bearing} />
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
      <span>{t("survey-signal")}</span><input class="short" bind:value={level} />
    </label>
    <label class="labelled">
      <span>{t("survey-cell")}</span><input class="short" inputmode="numeric" bind:value={area} />
    </label>
  {/if}
  <button onclick={() => keep(false)}>{t("survey-keep")}</button>
  {#if !reception}<button onclick={() => keep(true)}>{t("survey-no-signal")}</button>{/if}
</fieldset>
{#if reception?.practice || practised.length}<p class="muted">{t("survey-practice-not-kept")}</p>{/if}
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
                <Icon.Close />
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
    display: flex;
    flex-wrap: wrap;
    gap: 16px;
    align-items: flex-start;
  }
  .survey > :global(:first-child) {
    width: 260px;
  }
  table {
    flex: 1 1 340px;
  }
</style>
