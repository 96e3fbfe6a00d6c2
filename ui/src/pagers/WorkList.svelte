<script lang="ts">
  import { SvelteSet } from "svelte/reactivity";
  import KeyLink from "../components/KeyLink.svelte";
  import More from "../components/More.svelte";
  import Select from "../components/Select.svelte";
  import { call } from "../lib/api";
  import type { UpdateRoute } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";

  const fetched = live((seen = 0) => call("work_list", {}).then((pagers) => ({ seen, pagers })));
  const routes = ["over-the-air", "cable"] as const;
  const ticked = new SvelteSet<string>();
  let route = $state<UpdateRoute | null>(null);
  const pagers = $derived(fetched.value?.pagers.filter(({ update }) => !route || update.route === route) ?? []);
  const ready = $derived(pagers.filter(({ blocked }) => !blocked).map(({ id }) => id));
  const ids = $derived(ready.filter((id) => ticked.has(id)));
  const tick = (some: string[], on: boolean): void => some.forEach((id) => (on ? ticked.add(id) : ticked.delete(id)));

  async function markDone(): Promise<void> {
    const count = ids.length;
    await session.act(call("mark_done", { ids, seen: fetched.value?.seen ?? 0 }), () =>
      t("work-list-marked", { count }),
    );
    ticked.clear();
  }
</script>

<section class="page stack">
  {#if fetched.value?.pagers.length}
    <div class="row bottom">
      <Select
        label={t("work-route")}
        bind:value={route}
        options={[[null, t("ui-any")], ...routes.map((code) => [code, t(`update-route-${code}`)] as const)]}
      />
      <p class="grow muted">{t("work-hint")}</p>
      <button class="primary" disabled={!ids.length || session.readOnly} onclick={markDone}>
        {t("work-done", { count: ids.length })}
      </button>
    </div>
    <More items={pagers}>
      {#snippet children(shown)}
        <table>
          <thead>
            <tr>
              <th>
                <label class="check">
                  <input
                    type="checkbox"
                    checked={ids.length > 0 && ids.length === ready.length}
                    onchange={(event) => tick(ready, event.currentTarget.checked)}
                  />{t("ui-all", { count: ready.length })}
                </label>
              </th>
              <th>{t("field-unit")}</th><th>{t("work-route")}</th><th>{t("tab-changes")}</th>
            </tr>
          </thead>
          <tbody>
            {#each shown as { id, unit, blocked, update } (id)}
              <tr>
                <td>
                  <span class="check">
                    <input
                      type="checkbox"
                      aria-label={id}
                      disabled={blocked}
                      checked={ticked.has(id)}
                      onchange={(event) => tick([id], event.currentTarget.checked)}
                    /><KeyLink key={{ kind: "pager", key: id }} />
                  </span>
                </td>
                <td>{unit}</td><td>{t(`update-route-${update.route}`)}</td>
                <td>
                  {#if blocked}<p class="error">{t("work-list-has-errors")}</p>{/if}{say(
                    update.changes.map(({ what }) => what),
                  )}
                </td>
              </tr>
            {/each}
          </tbody>
        </table>
      {/snippet}
    </More>
  {:else if fetched.value}
    <p class="empty">{t("work-list-empty")}</p>
  {/if}
</section>
