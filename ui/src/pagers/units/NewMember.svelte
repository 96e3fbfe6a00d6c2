<!-- The row below a unit's people, in which a new one gets a spare pager or a new pager. -->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import Notice from "../../components/Notice.svelte";
  import { offeredPagerText } from "../../exchange/tables";
  import { call } from "../../lib/api";
  import type { OfferedPager } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { answerTo } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import { Task } from "../../lib/task.svelte";

  interface Props {
    unit: string;
    spares: OfferedPager[];
    onadded: (id: string) => void;
  }
  const { unit, spares, onadded }: Props = $props();
  const task = new Task();
  let holder = $state("");
  let issi = $state("");
  /** Null stands for a new pager. Until the user picks, the first spare is offered. */
  let picked = $state<string | null>();
  const spare = $derived(picked === undefined ? (spares[0]?.id ?? null) : picked);
  const namesakes = answerTo(() => (holder.trim() ? call("namesakes", { unit, holder }) : undefined));

  async function add(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const id = await task.run("add_member", { unit, holder, spare, issi: spare ? null : issi.trim() || null });
    if (!id) return;
    const member = { holder, id };
    holder = issi = "";
    picked = undefined;
    onadded(id);
    await session.act(call("pager_loops", { id }), (loops) =>
      t(loops.length ? "units-enrolled" : "units-enrolled-silent", {
        ...member,
        loops: loops.map(({ label }) => label),
      }),
    );
  }
</script>

<Failure error={task.error} />
{#if holder.trim() && namesakes.value?.length}
  <Notice tone="warning">{t("units-namesake", { pagers: namesakes.value })}</Notice>
{/if}
<form class="row" onsubmit={add}>
  <input aria-label={t("units-new-member")} placeholder={t("units-new-member")} bind:value={holder} />
  <select aria-label={t("units-pager-of-new")} bind:value={() => spare, (id) => (picked = id)}>
    {#each spares as pager (pager.id)}<option value={pager.id}>{offeredPagerText(pager)}</option>{/each}
    <option value={null}>{t("units-new-pager")}</option>
  </select>
  {#if !spare}<input class="short" aria-label="ISSI" placeholder="ISSI" inputmode="numeric" bind:value={issi} />{/if}
  <button disabled={!holder.trim()}>{t("units-enrol")}</button>
</form>

<style>
  select {
    max-width: 22em;
  }
</style>
