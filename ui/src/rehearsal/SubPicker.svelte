<!-- Sub-addresses by name or by number. -->
<script lang="ts">
  import SubInput from "../components/SubInput.svelte";
  import { call } from "../lib/api";
  import { hex } from "../lib/format";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";

  let { gssi, subs = $bindable() }: { gssi: number | null; subs: number[] } = $props();
  const known = live(() => (gssi ? call("known_subs", { gssi }) : undefined));
  const meanings = live(() => call("explain", { state: session.state, subs: [...subs] }));

  function add(sub: number): void {
    if (!subs.includes(sub)) subs = [...subs, sub];
  }

  function pick({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    add(Number(select.value));
    select.value = "";
  }
</script>

<label class="labelled">
  <span>{t("rehearsal-subs")}</span>
  <select value="" onchange={pick}>
    <option value="" disabled>{t("ui-add")}</option>
    {#each known.value ?? [] as [sub, name], index (index)}<option value={sub}>{say(name)} ({sub})</option>{/each}
  </select>
</label>
{#key subs.length}<SubInput value={undefined} onchange={add} />{/key}
{#each subs as sub, index (sub)}
  <span class="chip">
    <span class="grow">{sub} · {hex(sub)} · {say(meanings.value?.[index]?.meaning)}</span>
    <button class="icon" aria-label={t("ui-remove", { name: sub })} onclick={() => (subs = subs.toSpliced(index, 1))}>
      ×
    </button>
  </span>
{/each}
