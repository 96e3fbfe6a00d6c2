<!-- The district's stored forms: adding one, placing its fields, and filling it for all records. -->
<script lang="ts">
  import Empty from "../../components/Empty.svelte";
  import Failure from "../../components/Failure.svelte";
  import { call } from "../../lib/api";
  import { chooseFile } from "../../lib/files";
  import { locale, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import { Task } from "../../lib/task.svelte";
  import { FormDraft, placing } from "./draft.svelte";
  import FillButton from "./FillButton.svelte";
  import FormEditor from "./FormEditor.svelte";

  const forms = live(() => call("forms", {}));
  const task = new Task();

  async function add(): Promise<void> {
    const file = await chooseFile(["xlsx", "xlsm", "csv", "tsv", "txt"]);
    if (!file) return;
    const mapping = await task.run("propose_form", {
      source: { file },
      kind: "sirens",
      each: null,
      language: locale.language,
    });
    if (mapping) placing.draft = new FormDraft(file.replace(/^.*[\\/]|\.\w+$/g, ""), mapping);
  }

  function remove(key: string): void {
    void session.act(call("delete", { keys: [{ kind: "form", key }] }), () => t("ui-deleted"));
  }
</script>

{#snippet addButton()}
  <button class="primary" disabled={session.readOnly} onclick={add}><Icon.Add />{t("form-add")}</button>
{/snippet}

{#if placing.draft}
  <FormEditor start={placing.draft} onclose={() => (placing.draft = undefined)} />
{:else}
  <section class="page stack">
    <Failure error={task.error ?? forms.error} />
    {#if forms.value?.length === 0}
      <Empty title={t("none-yet-form")} about={t("form-hint")}>{@render addButton()}</Empty>
    {:else if forms.value}
      <div class="row">
        <p class="grow muted">{t("form-hint")}</p>
        {@render addButton()}
      </div>
      <table>
        <tbody>
          {#each forms.value as form (form.name)}
            <tr>
              <th scope="row"><FillButton {form} ids={null} /></th>
              <td>{t(`table-${form.mapping.kind}`)}</td>
              <td>{t(form.mapping.each ? "field-each" : "form-as-list")}</td>
              <td class="muted">{form.file_name}</td>
              <td>
                <button
                  class="link"
                  disabled={session.readOnly}
                  onclick={() => (placing.draft = new FormDraft(form.name, form.mapping))}
                >
                  {t("form-edit")}
                </button>
              </td>
              <td>
                <button class="link" disabled={session.readOnly} onclick={() => remove(form.name)}>
                  {t("ui-delete")}
                </button>
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
  </section>
{/if}
