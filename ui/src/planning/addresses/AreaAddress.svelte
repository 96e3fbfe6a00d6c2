<script lang="ts">
  import { call, typedNumber } from "../../lib/api";
  import type { Area } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import type { InputProps } from "../records/forms";

  const { id, record, save }: InputProps<Area> = $props();
  const addresses = live(() =>
    typeof record.address === "number"
      ? call("area_addresses", { state: session.state, area: record.address })
      : undefined,
  );
  const usual = $derived(session.conventions?.district_address ?? null);
  const hasOwnScheme = $derived(session.conventions?.may_define_scheme && session.status?.district.scheme);
</script>

<span class="row">
  <input
    {id}
    class="short"
    value={addresses.value?.written ?? record.address ?? ""}
    onchange={(event) => save({ address: typedNumber(event.currentTarget.value) })}
  />
  {#if record.level === "district" && usual !== null && record.address !== usual}
    <button type="button" onclick={() => save({ address: usual })}>{t("area-use-district", { address: usual })}</button>
  {/if}
</span>
<small class="muted">{t(hasOwnScheme ? "area-hint-scheme" : `area-hint-${session.state}`)}</small>
{#if addresses.value && record.programmes?.length}
  <table>
    <thead>
      <tr>
        <th>{t("ui-dec")}</th>
        <th>{t("ui-hex")}</th>
        <th>{t("field-meaning")}</th>
      </tr>
    </thead>
    <tbody>
      {#each record.programmes as programme (programme)}
        {@const sub = addresses.value.subs[programme]}
        {#if sub}
          <tr class:error={sub.forbidden}>
            <td>{sub.dec}</td>
            <td>{sub.hex}</td>
            <td>{say(sub.meaning)}</td>
          </tr>
        {/if}
      {/each}
    </tbody>
  </table>
{/if}
