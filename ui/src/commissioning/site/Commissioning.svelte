<script lang="ts">
  import FindingNote from "../../components/FindingNote.svelte";
  import Mark from "../../components/Mark.svelte";
  import { call } from "../../lib/api";
  import type { Finding, JsonValue, Siren } from "../../lib/bindings";
  import { saveAs } from "../../lib/files";
  import { locale, say, t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import Labelled from "../../planning/records/Labelled.svelte";
  import Losses from "../../planning/records/Losses.svelte";
  import ControllerStatements from "../proof/ControllerStatements.svelte";
  import Attachments from "./Attachments.svelte";
  import PreviousSite from "./PreviousSite.svelte";
  import SiteAnswer from "./SiteAnswer.svelte";

  interface Props {
    siren: Siren;
    findings: Finding[];
    /** The path has a station for the report, and the installer is there to answer and not to review. */
    isOnPath?: boolean;
  }
  const { siren, findings, isOnPath = false }: Props = $props();
  const record = live(() => call("site", { siren: siren.id }));
  const tones = { met: "good", unanswered: "open", unmet: "warning" } as const;
  const asked = $derived(
    new Set(record.value?.sections.flatMap(({ fields }) => fields.map(({ name }) => `site.${name}`))),
  );
  const print = () =>
    saveAs(`${t("pdf-commissioning")} ${siren.id}.pdf`, (path) =>
      call("report", { subject: { siren: siren.id }, language: locale.language, path }),
    );
  const save = async (site: object): Promise<boolean> =>
    !!(await session.act(call("edit", { keys: [{ kind: "siren", key: siren.id }], patch: { site } as JsonValue })));
</script>

{#if record.value}
  {@const { checklist, sections } = record.value}
  {@const met = checklist.filter(({ standing }) => standing === "met").length}
  {#if !isOnPath}<button onclick={print}><Icon.Pdf />{t("ui-pdf", { name: t("pdf-commissioning") })}</button>{/if}
  {#if !session.readOnly}<PreviousSite siren={siren.id} />{/if}
  <details class="card" open={!isOnPath && met < checklist.length}>
    <summary>
      {t("checklist-title")}: {t("ui-count", { shown: met, all: checklist.length })}
      {t("checklist-met")}
    </summary>
    <ul class="plain stack tight">
      {#each checklist as item, index (index)}
        <li>
          <Mark tone={tones[item.standing]} />
          {say(item.label)} <small class="muted">{item.source}</small>{#if item.standing === "unmet"}<p class="warning">
              {say(item.problem)}
            </p>{/if}
        </li>
      {/each}
    </ul>
  </details>
  {#each findings.filter(({ field }) => !asked.has(field ?? "")) as finding, index (index)}<FindingNote
      {finding}
    />{/each}
  <Attachments {siren} {save} />
  {#each sections.filter(({ fields }) => fields.length) as { topic, fields } (topic)}
    <div class="stack tight">
      <h3>{t(`site-topic-${topic}`)}</h3>
      {#each fields as field (field.name)}
        <SiteAnswer
          siren={siren.id}
          {field}
          findings={findings.filter((finding) => finding.field === `site.${field.name}`)}
        />
        {#if field.name === "controller_serial"}<ControllerStatements siren={siren.id} onlyInDoubt />{/if}
      {/each}
    </div>
  {/each}
  <Labelled id="site-losses" label={t("field-losses")}>
    <Losses id="site-losses" record={siren.site ?? {}} {save} />
  </Labelled>
{/if}
