<script lang="ts">
  import Empty from "../components/Empty.svelte";
  import * as Icon from "../lib/icons";
  import { navigation } from "../lib/navigation.svelte";
  import UpdatedPagers from "../operation/UpdatedPagers.svelte";
  import FindingNote from "../components/FindingNote.svelte";
  import KeyLink from "../components/KeyLink.svelte";
  import Select from "../components/Select.svelte";
  import ShowMore from "../components/ShowMore.svelte";
  import FillButtons from "../exchange/forms/FillButtons.svelte";
  import { call } from "../lib/api";
  import type { UpdateChannel } from "../lib/bindings";
  import { saveAs } from "../lib/files";
  import { same } from "../lib/format";
  import { locale, say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";

  const STEP = 100;
  const routes = ["over-the-air", "cable"] as const;
  let route = $state<UpdateChannel | null>(null);
  let unit = $state<string | null>(null);
  let limit = $state(STEP);
  const filter = $derived({ route, unit });
  const fetched = live(() => call("work_list", { filter, limit }));
  /** The listed pagers that no error holds back. */
  const ready = live(() => call("ready_pagers", { filter }));
  /** The chosen unit stays on offer when all its pagers are ticked off. */
  const units = $derived.by(() => {
    const counts = fetched.value?.units ?? [];
    const isListed = unit === null || counts.some(([name]) => name === unit);
    return isListed ? counts : [[unit, 0] as const, ...counts];
  });
  const revision = $derived(fetched.value?.revision);
  /** A tick holds for the list that it was made in. */
  let ticked = $derived.by(() => {
    void [filter, revision];
    return { ids: [] as string[], all: false };
  });
  const isTicked = $derived(new Set(ticked.ids));

  function tick(id: string, on: boolean): void {
    ticked = { ids: on ? [...ticked.ids, id] : ticked.ids.filter((other) => other !== id), all: false };
  }

  async function tickAll(all: boolean): Promise<void> {
    const asked = [filter, revision];
    const ids = all ? await session.act(call("ready_pagers", { filter })) : [];
    if (ids && same(asked, [filter, revision])) ticked = { ids, all };
  }

  function write(kind: "work-list" | "pager-loops"): Promise<void> {
    const name = [t(`table-${kind}`), unit].filter(Boolean).join(" ");
    return saveAs(`${name}.xlsx`, (path) => call("export_work", { filter, kind, path, language: locale.language }));
  }

  function markDone(seen: number): Promise<unknown> {
    const { ids } = ticked;
    return session.act(call("mark_done", { ids, seen }), () => t("work-list-marked", { count: ids.length }));
  }
</script>

<section class="page stack">
  {#if fetched.value?.losses.length}
    <h2>{t("work-losses")}</h2>
    <div class="stack tight">
      {#each fetched.value.losses as finding, index (index)}
        <FindingNote {finding} linked />
      {/each}
    </div>
  {/if}
  {#if fetched.value?.pending}
    {@const { pagers, revision } = fetched.value}
    <div class="row bottom">
      <Select
        label={t("field-unit")}
        bind:value={unit}
        options={[[null, t("ui-any")], ...units.map(([name, count]) => [name, `${name} (${count})`] as const)]}
      />
      <Select
        label={t("work-route")}
        bind:value={route}
        options={[[null, t("ui-any")], ...routes.map((code) => [code, t(`update-route-${code}`)] as const)]}
      />
      <span class="grow"></span>
      <UpdatedPagers />
      <button class="primary" disabled={!ticked.ids.length || session.readOnly} onclick={() => markDone(revision)}>
        {t("work-done", { count: ticked.ids.length })}
      </button>
    </div>
    <div class="row">
      <p class="grow muted">{t("work-hint")}</p>
      <button disabled={!pagers.total} onclick={() => write("work-list")}><Icon.Write />{t("work-export")} …</button>
      <button disabled={!pagers.total} onclick={() => write("pager-loops")}>
        <Icon.Write />{t("work-export-loops")} …
      </button>
      {#if ready.value?.length}<FillButtons kind="pager" ids={ready.value} />{/if}
    </div>
    {#if ready.value && ready.value.length < pagers.total}
      <p class="warning">{t("work-export-without-blocked", { count: pagers.total - ready.value.length })}</p>
    {/if}

    <table>
      <thead>
        <tr>
          <th>
            <label class="check">
              <input
                type="checkbox"
                checked={ticked.all}
                onchange={(event) => tickAll(event.currentTarget.checked)}
              />{t("ui-all", { count: pagers.total })}
            </label>
          </th>
          <th>{t("field-unit")}</th>
          <th>{t("work-route")}</th>
          <th>{t("tab-changes")}</th>
        </tr>
      </thead>
      <tbody>
        {#each pagers.items as { id, unit, blocked, update } (id)}
          <tr>
            <td>
              <span class="check">
                <input
                  type="checkbox"
                  aria-label={id}
                  disabled={blocked}
                  checked={isTicked.has(id)}
                  onchange={(event) => tick(id, event.currentTarget.checked)}
                /><KeyLink key={{ kind: "pager", key: id }} />
              </span>
            </td>
            <td>{unit}</td>
            <td>{t(`update-route-${update.route}`)}</td>
            <td>
              {#if blocked}
                <p class="error">{t("work-list-has-errors")}</p>
              {/if}
              {#each update.changes as { what }, index (index)}
                <p>{say(what)}</p>
              {/each}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    <ShowMore total={pagers.total} step={STEP} bind:limit />
  {:else if fetched.value}
    <Empty title={t("work-list-empty")} about={t("work-list-about")}>
      <button onclick={() => navigation.go("by-unit")}>{t("empty-to-units")}</button>
    </Empty>
  {/if}
</section>
