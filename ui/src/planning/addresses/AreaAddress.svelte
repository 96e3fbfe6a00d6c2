<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import { call } from "../../lib/api";
  import type { Area } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import { Task } from "../../lib/task.svelte";
  import type { InputProps } from "../records/forms";

  const { id, record, save }: InputProps<Area> = $props();
  const addresses = live(() =>
    typeof record.address === "number"
      ? call("area_addresses", { state: session.state, area: record.address })
      : undefined,
  );
  const usual = $derived(session.conventions?.district_address ?? null);
  const usualWritten = live(() =>
    usual === null ? undefined : call("area_addresses", { state: session.state, area: usual }),
  );
  const ownScheme = $derived(session.conventions?.may_define_scheme && session.status?.district.scheme);
  const task = new Task();

  /** The scheme says whether digits are decimal or hex, as it does for the table. */
  async function take(typed: string): Promise<void> {
    task.error = undefined;
    const address = typed ? await task.run("read_area", { state: session.state, typed }) : null;
    if (address !== undefined) await save({ address });
  }
</script>

<span class="row">
  <input
    {id}
    class="short"
    value={addresses.value?.written ?? record.address ?? ""}
    onchange={(event) => take(event.currentTarget.value.trim())}
  />
  {#if record.level === "district" && usual !== null && record.address !== usual}
    <button type="button" onclick={() => save({ address: usual })}>
      {t("area-use-district", { address: usualWritten.value?.written })}
    </button>
  {/if}
</span>
<Failure error={task.error} />
<small class="muted">{t(`area-hint-${ownScheme ? `scheme-${ownScheme.notation}` : session.state}`)}</small>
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
