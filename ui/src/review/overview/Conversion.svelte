<!-- How far each municipality has come from analogue to digital triggering. Each figure leads to its sirens. -->
<script lang="ts">
  import More from "../../components/More.svelte";
  import { choices, type Conversion, type SirenProgress, type Triggering } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { listSirens } from "./states";

  const { conversion, sirens }: { conversion: Conversion; sirens: SirenProgress[] } = $props();

  function list(place: string | null, triggering: Triggering): void {
    const counted = sirens.filter(({ status, municipality }) => status !== "out-of-service" && municipality === place);
    const ids = counted.filter((siren) => siren.triggering === triggering).map(({ id }) => id);
    listSirens(`${place ?? t("review-no-municipality")}: ${t(`triggering-${triggering}`)}`, ids);
  }
</script>

<h2>{t("conversion-title")}</h2>
<p>{say(conversion.summary)}</p>
<More items={conversion.municipalities}>
  {#snippet children(shown)}
    <table>
      <thead>
        <tr>
          <th>{t("review-municipality")}</th>
          {#each choices.Triggering as [code, label] (code)}<th class="figure">{t(label)}</th>{/each}
          <th>{t("conversion-done")}</th>
        </tr>
      </thead>
      <tbody>
        {#each shown as place (place.name)}
          {@const count = place.parallel + place.digital}
          {@const all = count + place.analogue}
          <tr>
            <th scope="row">{place.name ?? t("review-no-municipality")}</th>
            {#each choices.Triggering as [code] (code)}
              <td class="figure">
                {#if place[code]}
                  <button class="link" onclick={() => list(place.name, code)}>{place[code]}</button>
                {:else}
                  <span class="muted">–</span>
                {/if}
              </td>
            {/each}
            <td>
              <progress value={count} max={all} aria-hidden="true"></progress>
              {t("conversion-share", { count, sirens: all })}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/snippet}
</More>

<style>
  .link {
    min-width: 24px;
    text-align: right;
  }
  progress {
    width: 10em;
    margin-right: 8px;
    vertical-align: middle;
  }
</style>
