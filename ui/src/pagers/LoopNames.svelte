<!-- Proposes a name for each loop that lacks one, and asks once for what a unit's names start with. -->
<script lang="ts">
  import Dialog from "../components/Dialog.svelte";
  import Failure from "../components/Failure.svelte";
  import KeyLink from "../components/KeyLink.svelte";
  import Menu from "../components/Menu.svelte";
  import More from "../components/More.svelte";
  import Notice from "../components/Notice.svelte";
  import { call, save } from "../lib/api";
  import { say, t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { session } from "../lib/session.svelte";
  import { Task } from "../lib/task.svelte";

  const { onclose }: { onclose: () => void } = $props();
  const task = new Task();
  const naming = live(() => call("propose_loop_names", {}));
  const names = $derived(naming.value?.names ?? []);
  /** The dialog covers the window's foot, where a refused place code is told. */
  const refusal = $derived(session.message && "error" in session.message ? session.message.error : undefined);
  const codes = $derived(
    ["", ...(session.conventions?.organisations ?? [])].map((code) => [code, code || "–"] as const),
  );

  function editUnit(unit: string, patch: { organisation: string | null } | { place_code: string | null }): void {
    void session.act(save("edit", () => ({ keys: [{ kind: "unit", key: unit }], patch })));
  }

  /** Enter goes on to the next unit, as in a spreadsheet, and names nothing yet. */
  function moveOn(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (event.key !== "Enter") return;
    event.preventDefault();
    const next = event.currentTarget.closest("tr")?.nextElementSibling?.querySelector("input");
    if (next) next.focus();
    else event.currentTarget.blur();
  }

  async function apply(): Promise<void> {
    const count = names.length;
    await task.run("name_loops", { names });
    if (task.error) return;
    session.message = { words: t("naming-done", { count }) };
    onclose();
  }
</script>

<Dialog
  wide
  title={t("naming-title")}
  action={t("naming-apply", { count: names.length })}
  disabled={!names.length}
  onsubmit={apply}
  {onclose}
>
  <Failure error={task.error ?? naming.error ?? refusal} />
  {#if naming.value}
    {@const { units, without_unit: unowned } = naming.value}
    <p class="muted">{units.length || unowned.length ? t("naming-hint") : t("naming-nothing")}</p>
    <div class="list stack">
      {#if units.length}
        <table>
          <thead>
            <tr>
              <th scope="col">{t("field-unit")}</th>
              <th scope="col">{t("field-organisation")}</th>
              <th scope="col">{t("field-place_code")}</th>
              <th scope="col">{t("naming-proposals")}</th>
            </tr>
          </thead>
          <tbody>
            {#each units as { unit, organisation, place_code, problem, shared_with } (unit)}
              <tr>
                <th scope="row">{unit}</th>
                <td>
                  <Menu
                    label="{t('field-organisation')} {unit}"
                    value={organisation ?? ""}
                    options={codes}
                    onpick={(code) => editUnit(unit, { organisation: code || null })}
                  />
                </td>
                <td>
                  <input
                    class="short"
                    aria-label="{t('field-place_code')} {unit}"
                    value={place_code ?? ""}
                    onchange={(event) => editUnit(unit, { place_code: event.currentTarget.value.trim() || null })}
                    onkeydown={moveOn}
                  />
                </td>
                <td>
                  {#if problem}<p class="warning">{say(problem)}</p>{/if}
                  {#if shared_with.length}<p class="warning">{t("naming-shared-place", { units: shared_with })}</p>{/if}
                  {#each names.filter((proposed) => proposed.unit === unit) as { address, source, name } (name)}
                    <p><code>{name}</code> <span class="muted">{source ?? address.sub}</span></p>
                  {/each}
                </td>
              </tr>
            {/each}
          </tbody>
        </table>
      {/if}
      {#if unowned.length}
        <Notice>
          <p>{t("naming-without-unit", { count: unowned.length })}</p>
          <More items={unowned} step={20}>
            {#snippet children(shown)}
              <p class="row">
                {#each shown as key (JSON.stringify(key))}<KeyLink key={{ kind: "loop", key }} field="name" />{/each}
              </p>
            {/snippet}
          </More>
        </Notice>
      {/if}
    </div>
  {/if}
</Dialog>

<style>
  .list {
    max-height: calc(100vh - 250px);
    overflow: auto;
  }
  tbody th {
    font-weight: 400;
  }
  td:last-child {
    width: 55%;
  }
  code {
    display: inline-block;
    min-width: 21ch;
    font-size: 0.95rem;
    white-space: pre;
  }
</style>
