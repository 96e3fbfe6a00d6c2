<!--
  A unit's people against its loops.

  A person's row shows the first profile. Each further profile has a row below it, whose crosses change only that one.
-->
<script lang="ts">
  import KeyLink from "../../components/KeyLink.svelte";
  import ShowMore from "../../components/ShowMore.svelte";
  import { call, save } from "../../lib/api";
  import type { Address, Member, Profile, UnitLoop, UnitPage } from "../../lib/bindings";
  import { hex, same } from "../../lib/format";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import { setLoop, tellNotes } from "../loops";
  import PlanError from "./PlanError.svelte";

  interface Props {
    page: UnitPage;
    /** The pagers to highlight and scroll to. */
    marked: string[];
    onedit: () => void;
  }
  const { page, marked, onedit }: Props = $props();

  interface Line {
    member: Member;
    /** The profile's place in the pager, counted from 1. */
    place: number;
    profile: Profile | undefined;
  }

  const STEP = 100;
  const ARROWS: Record<string, [down: number, right: number] | undefined> = {
    ArrowDown: [1, 0],
    ArrowUp: [-1, 0],
    ArrowRight: [0, 1],
    ArrowLeft: [0, -1],
  };
  let limit = $state(STEP);
  let cursor = $state({ row: 0, column: 0 });
  let table = $state<HTMLTableElement>();
  let clipboard = $state<HTMLTextAreaElement>();
  const shown = $derived(page.members.filter(({ id }, index) => index < limit || marked.includes(id)));
  const lines = $derived(shown.flatMap(linesOf));
  /** The one cross that Tab stops at. */
  const stop = $derived({
    row: Math.min(cursor.row, lines.length - 1),
    column: Math.min(cursor.column, page.loops.length - 1),
  });
  const workList = live(() =>
    call("work_list", { filter: { route: null, unit: page.unit }, limit: page.members.length }),
  );
  const pending = $derived(new Map(workList.value?.pagers.items.map((work) => [work.id, work])));
  const firstMarked = $derived(marked[0]);

  $effect(() => {
    void firstMarked;
    table?.querySelector(".marked")?.scrollIntoView({ block: "center" });
  });

  function linesOf(member: Member): Line[] {
    const profiles = member.profiles.length ? member.profiles : [undefined];
    return profiles.map((profile, index) => ({ member, place: index + 1, profile }));
  }

  function has({ profile }: Line, address: Address): boolean {
    return !!profile?.loops.some((held) => same(held, address));
  }

  function crossName({ member, place }: Line, { label }: UnitLoop): string {
    const who = member.holder ?? member.id;
    return place > 1 ? `${who}, ${t("units-profile", { place })}: ${label}` : `${who}: ${label}`;
  }

  function toggle(line: Line, { address }: UnitLoop): Promise<void> {
    onedit();
    return setLoop(line.member.id, address, !has(line, address), line.place > 1 ? line.place : null);
  }

  function focusCross(row: number, column: number): void {
    table?.querySelector<HTMLElement>(`[data-cross="${row}/${column}"]`)?.focus();
  }

  function press(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (arrow) {
      event.preventDefault();
      focusCross(stop.row + arrow[0], stop.column + arrow[1]);
    } else if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "v") {
      // A web view opens the clipboard only to a field, so one takes the focus while the keys are pressed.
      clipboard?.focus({ preventScroll: true });
      setTimeout(() => document.activeElement === clipboard && focusCross(stop.row, stop.column), 300);
    }
  }

  /** A spreadsheet has one row for each person, so further profiles are passed over. */
  function paste(event: ClipboardEvent): void {
    event.preventDefault();
    focusCross(stop.row, stop.column);
    const cells = event.clipboardData?.getData("text/plain");
    const first = lines[stop.row]?.member;
    if (!cells || !first || session.readOnly) return;
    const ids = shown.slice(shown.indexOf(first)).map(({ id }) => id);
    const loops = page.loops.slice(stop.column).map(({ address }) => address);
    onedit();
    void tellNotes(save("paste_crosses", () => ({ ids, loops, cells })));
  }
</script>

<!-- Of a pager that is not in use, only that is said. -->
{#snippet stateOf({ id, status, profiles }: Member)}
  {@const work = pending.get(id)}
  {#if status !== "in-use"}
    <span class:warning={status === "in-repair"} class:error={status === "lost"}>{t(`pager-status-${status}`)}</span>
  {:else if !profiles.length}
    <span class="error">{t("units-silent")}</span>
  {:else if work?.blocked}
    <PlanError {id} />
  {:else if work}
    <span class="warning">{t(`units-update-${work.update.route}`)}</span>
  {:else}
    {t("pager-status-in-use")}
  {/if}
{/snippet}

<div class="viewport">
  <table bind:this={table} aria-label={page.unit}>
    <thead>
      <tr>
        <th scope="col" class="name">{t("field-holder")}</th>
        <th scope="col">{t("kind-pager")}</th>
        <th scope="col">{t("field-status")}</th>
        {#each page.loops as { address, label, name, description, carriers, reaches_nobody } (JSON.stringify(address))}
          {@const numbers = `${address.gssi}/${address.sub} (0x${hex(address.sub)})`}
          <th scope="col" class="loop" title={[name, description, numbers].filter(Boolean).join("\n")}>
            <span class="label">{label}</span>
            <span class="detail">{address.sub} · {hex(address.sub)}</span>
            <span class="detail" class:warning={reaches_nobody}>{t("units-carriers", { count: carriers })}</span>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each lines as line, row (`${line.member.id}/${line.place}`)}
        {@const { member, place, profile } = line}
        {@const exemption = profile?.test_alarm_exempt ? `, ${t("units-exempt")}` : ""}
        <tr class:further={place > 1} class:marked={marked.includes(member.id)}>
          {#if place > 1}
            <th scope="row" class="name">↳ {t("units-profile", { place })}</th>
            <td colspan="2" class="profile">{profile?.name}{exemption}</td>
          {:else}
            <th scope="row" class="name" class:muted={!member.holder}>{member.holder ?? t("units-no-holder")}</th>
            <td class="id"><KeyLink key={{ kind: "pager", key: member.id }} /></td>
            <td class="muted">{@render stateOf(member)}{exemption}</td>
          {/if}
          {#each page.loops as loop, column (JSON.stringify(loop.address))}
            {@const isCrossed = has(line, loop.address)}
            <td class="loop">
              <button
                role="checkbox"
                aria-checked={isCrossed}
                aria-label={crossName(line, loop)}
                data-cross="{row}/{column}"
                tabindex={row === stop.row && column === stop.column ? 0 : -1}
                disabled={session.readOnly}
                onclick={() => (focusCross(row, column), toggle(line, loop))}
                onfocus={() => (cursor = { row, column })}
                onkeydown={press}
              >
                {isCrossed ? "✕" : ""}
              </button>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
  <ShowMore total={page.members.length} step={STEP} bind:limit />
  {#if !page.members.length}<p class="empty">{t("units-no-members")}</p>{/if}
</div>
<textarea class="hidden" tabindex="-1" aria-label={t("table-clipboard")} onpaste={paste} bind:this={clipboard}
></textarea>

<style>
  .viewport {
    flex: 1;
    min-height: 0;
    overflow: auto;
    /* What takes the focus is not to lie beneath the headings or the names. */
    scroll-padding: 70px 0 0 200px;
  }
  table {
    border-collapse: separate;
    border-spacing: 0;
  }
  th,
  td {
    padding: 0 7px;
    border-width: 1px 0 0;
    border-style: solid;
    border-color: var(--line);
    background: var(--paper);
    white-space: nowrap;
  }
  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    padding-block: 4px;
    border-top: 0;
    background: var(--shade);
    vertical-align: bottom;
  }
  .name {
    position: sticky;
    left: 0;
    min-width: 150px;
    white-space: normal;
  }
  thead .name {
    z-index: 2;
  }
  tbody .name {
    font-weight: 400;
  }
  .id :global(button) {
    white-space: nowrap;
  }
  .loop {
    border-left-width: 1px;
    text-align: center;
  }
  td.loop {
    padding: 0;
  }
  .label,
  .detail {
    display: block;
  }
  .label {
    color: var(--ink);
    white-space: normal;
  }
  .detail {
    font-size: 0.85rem;
    font-weight: 400;
  }
  .profile {
    white-space: normal;
  }
  .further > * {
    border-top-style: dotted;
    color: var(--muted);
  }
  .further .name {
    padding-left: 22px;
  }
  .marked > * {
    background: var(--warning-soft);
  }
  .loop button {
    display: block;
    width: 100%;
    min-height: 27px;
    padding: 0;
    border: 0;
    border-radius: 0;
    background: none;
    color: var(--accent);
    font-weight: 700;
    opacity: 1;
    outline-offset: -2px;
  }
  .loop button:focus {
    outline: 2px solid var(--accent);
  }
  .loop button[aria-checked="true"] {
    background: var(--accent-soft);
  }
</style>
