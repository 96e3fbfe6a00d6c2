<!-- Writes each kind of table, an empty template for it, or the whole plan. -->
<script lang="ts">
  import { call } from "../lib/api";
  import type { TableKind } from "../lib/bindings";
  import { chooseFile, saveAs } from "../lib/files";
  import { locale, t } from "../lib/i18n.svelte";
  import { session } from "../lib/session.svelte";
  import { offers } from "./tables";

  async function write(kind: TableKind, format: string, { template = false } = {}): Promise<void> {
    const name = `${t(`table-${kind}`)}.${format}`;
    await saveAs(name, (path) => call("export", { kind, path, template, language: locale.language }));
  }

  async function load(): Promise<void> {
    const path = await chooseFile(["json"]);
    if (path) await session.act(call("load_plan", { path }), (tally) => t("change-tally", { ...tally }));
  }
</script>

<section class="page stack">
  <p class="muted">{t("export-hint")}</p>
  <table>
    <tbody>
      {#each offers as { kind, formats, hasTemplate } (kind)}
        <tr>
          <th scope="row">{t(`table-${kind}`)}</th>
          <td>
            <span class="row">
              {#each formats as format (format)}<button onclick={() => write(kind, format)}>
                  {t(`export-${format}`)} …
                </button>{/each}
            </span>
          </td>
          <td>
            {#if hasTemplate}<button class="link" onclick={() => write(kind, "xlsx", { template: true })}>
                {t("export-template")}
              </button>{/if}
          </td>
        </tr>
      {/each}
      <tr>
        <th scope="row">{t("export-plan")}</th>
        <td><button onclick={() => saveAs("plan.json", (path) => call("save_plan", { path }))}>JSON …</button></td>
        <td><button class="link" disabled={session.readOnly} onclick={load}>{t("export-load-plan")}</button></td>
      </tr>
    </tbody>
  </table>
</section>
