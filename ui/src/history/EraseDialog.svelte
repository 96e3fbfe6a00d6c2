<!-- Shows every place where a text stands, and erases it from the records that the user chooses. -->
<script lang="ts">
  import { onMount, untrack } from "svelte";
  import Busy from "../components/Busy.svelte";
  import Dialog from "../components/Dialog.svelte";
  import Failure from "../components/Failure.svelte";
  import type { DescribedErasurePlace, Erased, ErasureTarget, Pager, RecordKey } from "../lib/bindings";
  import { same } from "../lib/format";
  import { say, t } from "../lib/i18n.svelte";
  import { Work } from "../lib/task.svelte";
  import ErasurePlaces from "./ErasurePlaces.svelte";
  import ErasureResult from "./ErasureResult.svelte";

  /** With a `pager`, the text is a holder's name, and only that pager is chosen at first. */
  const { pager, onclose }: { pager?: Pager; onclose: () => void } = $props();
  const work = new Work();
  let typed = $state(untrack(() => pager?.holder ?? ""));
  let found = $state.raw<{ text: string; places: DescribedErasurePlace[] }>();
  let chosen = $state<string[]>([]);
  let erased = $state.raw<Erased>();
  const text = $derived(typed.trim());
  const target = $derived<ErasureTarget>(pager ? { holder: text } : { text });
  const places = $derived(found?.text === text ? found.places : undefined);
  const fixed = $derived(places?.filter(({ is_erasable }) => !is_erasable) ?? []);
  const idOf = (record: RecordKey): string => JSON.stringify(record);
  /** The places come sorted by record. */
  const records = $derived.by(() => {
    const groups: { record: RecordKey; own: DescribedErasurePlace[] }[] = [];
    for (const place of places?.filter(({ is_erasable }) => is_erasable) ?? []) {
      if (!same(groups.at(-1)?.record, place.record)) groups.push({ record: place.record, own: [] });
      groups.at(-1)?.own.push(place);
    }
    return groups;
  });
  const only = $derived(records.map(({ record }) => record).filter((record) => chosen.includes(idOf(record))));
  const action = $derived(t(places ? "erase-action" : "erase-search"));

  async function search(): Promise<void> {
    const asked = text;
    const answer = await work.run("erasure_places", { erasure: { target, only: null } });
    found = answer && { text: asked, places: answer };
    const meant = records.filter(({ record }) =>
      pager ? record.kind === "pager" && record.key === pager.id : records.length === 1,
    );
    chosen = meant.map(({ record }) => idOf(record));
  }

  async function erase(): Promise<void> {
    erased = await work.run("erase", { erasure: { target, only } });
  }

  onMount(() => {
    if (text) void search();
  });
</script>

<Dialog
  title={t(pager ? "erase-title" : "erase-text-title")}
  action={erased ? undefined : action}
  disabled={work.running || !text || (places && !only.length)}
  onsubmit={places ? erase : search}
  {onclose}
>
  {#if erased}
    <ErasureResult {erased} />
  {:else}
    <label class="labelled">
      <span>{t(pager ? "erase-name" : "erase-text-label")}</span><input bind:value={typed} />
    </label>
    {#if places?.length === 0}<p class="empty">{t("erase-nowhere")}</p>{/if}
    {#if records.length}
      <p>{t("erase-choose")}</p>
      {#if records.length > 1}
        <div class="row">
          <button type="button" class="link" onclick={() => (chosen = records.map(({ record }) => idOf(record)))}>
            {t("ui-all", { count: records.length })}
          </button>
        </div>
      {/if}
      <div class="stack tight records">
        {#each records as { record, own } (idOf(record))}
          <label class="check">
            <input type="checkbox" value={idOf(record)} bind:group={chosen} />{say(own[0]?.whose)}
          </label>
          <div class="places"><ErasurePlaces places={own} /></div>
        {/each}
      </div>
    {/if}
    {#if fixed.length}
      <p>{t("erase-fixed")}</p>
      <ErasurePlaces places={fixed} withRecords />
    {/if}
    {#if work.running}<Busy label={action} />{/if}
    <Failure error={work.error} />
  {/if}
</Dialog>

<style>
  .records {
    max-height: 40vh;
    overflow: auto;
  }
  .places {
    padding-left: 24px;
  }
</style>
